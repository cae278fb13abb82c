// The installed command, on schema modules that this Node cannot run by itself.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp } from "./support/app.js";

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { baseUrl: ".", paths: { "@/*": ["src/*"] } } }),
  "src/plans.ts": `export enum Plan { Free = "free_plan", Paid = "paid_plan" }`,
  "src/limit.txt": "3",
  "src/limits.ts": `import { readFileSync } from "node:fs";
    export const shortest: number = +readFileSync(new URL("limit.txt", import.meta.url), "utf8");`,
  "packages/ages/package.json": JSON.stringify({ name: "ages", type: "module", exports: "./index.ts" }),
  "packages/ages/index.ts": "export const adult: number = 18;",
  "src/person.ts": `import * as s from "saywhy";
    import { adult } from "ages";
    import { shortest } from "@/limits";
    import { Plan } from "./plans";
    const Person = s.object({ name: s.string(s.minLength(shortest)), age: s.number(s.min(adult)), plan: s.optional(s.oneOf(Plan)) });
    export type Person = s.Infer<typeof Person>;
    export default Person;`,
  "src/through.mjs": `export { default } from "./person.ts";`,
  "src/broken.ts": "export default {;",
  "src/adopted.mts": `import { adopt } from "saywhy/interop";
    import { z } from "zod";
    export const raw = z.object({ name: z.string().min(3), age: z.number().min(18) });
    export default adopt(raw);`,
  "src/foreign.mjs": `import { z } from "zod"; export default z.object({});`,
  "al.json": '{"name": "Al", "age": 17}',
  "locales/de.ftl": "field-age = Alter\nfield-plan = Tarif\n    .option-free-plan = Gratis\n",
};
const ERRORS = "name: Enter at least 3 characters.\nage: Enter 18 or more.\n";

function appWith(packages, manifest) {
  let app;
  beforeAll(async () => {
    app = await createApp({ files: { ...FILES, "package.json": JSON.stringify(manifest) }, packages });
    // As a workspace links it.
    symlinkSync(join(app.folder, "packages/ages"), join(app.folder, "node_modules/ages"), "junction");
  });
  afterAll(() => app?.remove());
  return {
    write: (files) => app.write(files),
    saywhy: (...args) => app.run(process.execPath, "node_modules/saywhy/dist/cli.js", ...args),
  };
}

describe.each(["tsx", "esbuild"])("with %s", (tool) => {
  const { write, saywhy } = appWith([tool, "zod"], {});

  describe.each(["module", "commonjs"])("in a package of type %s", (type) => {
    beforeAll(() => write({ "package.json": JSON.stringify({ type }) }));

    test.each(["src/person.ts", "src/adopted.mts"])("validate runs %s", async (module) => {
      expect(await saywhy("validate", module, "al.json", "--locale", "en")).toMatchObject({
        code: 1,
        stdout: ERRORS,
        stderr: "",
      });
    });

    test("check --schema sees its fields and options", async () => {
      const { stdout, stderr } = await saywhy("check", "locales", "--schema", "src/person.ts");
      expect(stderr).toBe("");
      expect(stdout).toMatch(
        /^locales.de\.ftl:1:1: warning: de has no name for the option paid_plan of plan.*\n1 file/,
      );
    });
  });

  test("a JavaScript module may import TypeScript", async () => {
    write({ "package.json": JSON.stringify({ type: "module" }) });
    expect(await saywhy("validate", "src/through.mjs", "al.json", "--locale", "en")).toMatchObject({ stdout: ERRORS });
  });

  test("a syntax error is one line, with its place", async () => {
    const { code, stderr } = await saywhy("validate", "src/broken.ts", "al.json");
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^saywhy: .*broken\.ts:1:\d+: .*Expected[^\\\n]*\n$/)]);
  });

  test.each([
    ["validate", "src/foreign.mjs", "al.json"],
    ["check", "locales", "--schema", "src/foreign.mjs"],
  ])("%s says that a foreign schema needs adopting", async (...args) => {
    expect(await saywhy(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining("export adopt(schema)") });
  });
});

describe("with neither", () => {
  const { saywhy } = appWith([], { type: "module" });

  test("one line says what to install", async () => {
    const { code, stderr } = await saywhy("validate", "src/person.ts", "al.json");
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^saywhy: src.person\.ts: .*npm install --save-dev tsx\n$/),
    ]);
  });
});
