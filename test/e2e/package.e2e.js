// The package as a user installs it: from its tarball, and from a git URL.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.js";
import { PEERS } from "../../scripts/peers.js";
import { createApp, root } from "./support/app.js";

const IMPORTS = {
  esm: `import * as s from "saywhy"; import { createLocalizer } from "saywhy/fluent"; import de from "saywhy/locales/de";`,
  cjs: `const s = require("saywhy"), { createLocalizer } = require("saywhy/fluent"), de = require("saywhy/locales/de");`,
};
const SCHEMA = `s.object({ tags: s.array(s.string(s.minLength(2)), s.minItems(3, { message: ({ min }) => "Own: " + min })) })`;
const JOB = `const result = s.validate(${SCHEMA}, { tags: ["x"] });
  if (!result.ok) console.log(s.formatText(result.errors, createLocalizer({ locales: [de] }).for("de-AT")));`;
const LIBRARY = `import { compile } from "saywhy/compile"; import { withJsonSchema } from "saywhy/json-schema";
  import { asForm } from "saywhy/input";
  const Name = s.checked(s.object({ text: s.string() }), "Name");
  export const rules = [s.email(), s.minLength(1), s.custom(() => {}), s.wording({})];
  export const Form = s.object({
    name: Name, kind: s.variant("is", [s.object({ is: s.literal(1) })]), pair: s.tuple([s.date(), s.optional(s.file())]),
    byKey: s.record(s.string(), s.union([s.nullable(s.number()), s.transform(s.string(), Number)])),
  });
  export const derived = [s.partial(Form), s.extend(Form, { more: s.boolean() }), compile(Form), withJsonSchema(Form)] as const;
  export const result = s.validate(Form, {}), name = s.parse(Name, {}), copy = s.unwrap(name), standard = Form["~standard"];
  export const localizer = createLocalizer({ locales: [de] }), t = localizer.for("de");
  export const problem = s.toProblem(s.merge(result.errors), t).errors, below = result.errors?.properties;
  export const converted = asForm(s.object({ at: s.convert(s.string(), (text) => s.validate(s.number(), +text)) }));
  export const narrow = (input: unknown) => (s.is(Form, input) ? input : undefined);`;
const REPORT = /tags: Own: 3\n.*tags\.0: Geben Sie mindestens 2 Zeichen ein\.\n$/;

const FILES = {
  "job.mjs": IMPORTS.esm + JOB,
  "job.cjs": IMPORTS.cjs + JOB,
  "job.mts": IMPORTS.esm + JOB,
  "job.cts": IMPORTS.esm + JOB,
  "library.mts": IMPORTS.esm + LIBRARY,
  "schema.cjs": `${IMPORTS.cjs} module.exports = ${SCHEMA};`,
  "bad.json": '{ "tags": ["x"] }',
};

/** Installs for the tests of one `describe`. */
function installed(settings) {
  const app = {};
  beforeAll(async () => void Object.assign(app, await createApp({ files: FILES, ...settings })));
  afterAll(() => app.remove?.());
  return app;
}

function testMainJob(app) {
  test.each(["job.mjs", "job.cjs"])("does the main job: %s", async (file) => {
    expect((await app.run("node", file)).stdout).toMatch(REPORT);
  });

  test("has a command, which words the issues of the other build", async () => {
    const command = ["node_modules/.bin/saywhy", "validate", "schema.cjs", "bad.json", "--locale", "de"];
    expect(await app.run(...command)).toMatchObject({ code: 1, stdout: expect.stringMatching(REPORT) });
  });
}

describe("the packed package, installed in an empty folder", () => {
  const app = installed();
  testMainJob(app);

  test("loads each entry that needs no peer, and ships the .ftl files", async () => {
    const free = Object.keys(entryPoints).filter((entry) => !/^(index|cli)$/.test(entry) && !PEERS[entry]);
    const entries = [...free, "locales/all", "locales/de-CH"];
    const script = `for (const entry of ${JSON.stringify(entries)}) { require("saywhy/" + entry); import("saywhy/" + entry); }
      console.log(require.resolve("saywhy/locales/pl.ftl"));`;
    expect(await app.run("node", "--eval", script)).toMatchObject({
      stdout: expect.stringMatching(/pl\.ftl\n$/),
      stderr: "",
    });
  });

  test.each(Object.entries(PEERS).filter(([, { reexports }]) => reexports))(
    "says what to install for %s",
    async (entry, { name }) => {
      for (const load of ["import", "require"]) {
        const { stderr } = await app.run("node", "--eval", `${load}("saywhy/${entry}")`);
        expect(stderr).toContain(`npm install ${name}`);
      }
      const caught = await app.run("node", "--eval", `import("saywhy/${entry}").catch(() => console.log("without"))`);
      expect([caught.code, caught.stdout]).toEqual([undefined, "without\n"]);
    },
  );
});

describe.each([5, 6, 7])("under TypeScript %i", (major) => {
  const app = installed({ packages: [`typescript@${major}`] });
  async function expectToCompile(...flags) {
    const { code, stdout } = await app.run("node_modules/.bin/tsc", "--strict", "--module", "node16", ...flags);
    expect(code, stdout).toBeUndefined();
  }

  test("it has types for import and for require", () => expectToCompile("--noEmit", "job.mts", "job.cts"));

  test("a library can write declarations for what it makes with it", () =>
    expectToCompile("--declaration", "--outDir", "built", "library.mts"));
});

// It installs every development dependency to build, so it is left to CI.
describe.runIf(process.env.CI && existsSync(join(root, ".git")))("installed from a git URL", () => {
  testMainJob(installed({ source: `git+${pathToFileURL(root)}` }));
});
