import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = resolve(import.meta.dirname, "../..");
const INSTALL_TIME = 900_000;
const folders = [];
afterAll(() => folders.map((folder) => rmSync(folder, { recursive: true, force: true })));

// Without npm's own variables, which would tie the install to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env }).catch((failure) => failure);

const IMPORTS = {
  esm: `import * as s from "saywhy"; import { createLocalizer } from "saywhy/fluent"; import de from "saywhy/locales/de";`,
  cjs: `const s = require("saywhy"), { createLocalizer } = require("saywhy/fluent"), de = require("saywhy/locales/de");`,
};
const SCHEMA = `s.object({ tags: s.array(s.string(s.minLength(2)), s.minItems(3, { message: ({ min }) => "Own: " + min })) })`;
const JOB = `const result = s.validate(${SCHEMA}, { tags: ["x"] });
  if (!result.ok) console.log(s.formatText(result.errors, createLocalizer({ locales: [de] }).for("de-AT")));`;
const LIBRARY = `import { compile } from "saywhy/compile"; import { withJsonSchema } from "saywhy/json-schema";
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
  export const narrow = (input: unknown) => (s.is(Form, input) ? input : undefined);`;
const REPORT = /tags: Own: 3\n.*tags\.0: Geben Sie mindestens 2 Zeichen ein\.\n$/;

async function installed(source) {
  const folder = mkdtempSync(join(tmpdir(), "saywhy-user-"));
  folders.push(folder);
  const files = {
    "package.json": "{}",
    "job.mjs": IMPORTS.esm + JOB,
    "job.cjs": IMPORTS.cjs + JOB,
    "job.mts": IMPORTS.esm + JOB,
    "job.cts": IMPORTS.esm + JOB,
    "library.mts": IMPORTS.esm + LIBRARY,
    "schema.cjs": `${IMPORTS.cjs} module.exports = ${SCHEMA};`,
    "bad.json": '{ "tags": ["x"] }',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { code, stderr } = await run(
    folder,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    await source(folder),
  );
  expect(code, stderr).toBeUndefined();
  return folder;
}

describe("the packed package, installed in an empty folder", () => {
  let folder;
  beforeAll(async () => {
    folder = await installed(async (to) => {
      const { stdout } = await run(root, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", to);
      return join(to, stdout.trim().split("\n").at(-1));
    });
  }, INSTALL_TIME);

  test.each(["job.mjs", "job.cjs"])("does the main job: %s", async (file) => {
    expect((await run(folder, "node", file)).stdout).toMatch(REPORT);
  });

  test("has a command, which words the issues of the other build", async () => {
    const { code, stdout } = await run(
      folder,
      "node_modules/.bin/saywhy",
      "validate",
      "schema.cjs",
      "bad.json",
      "--locale",
      "de",
    );
    expect([code, stdout]).toEqual([1, expect.stringMatching(REPORT)]);
  });

  test("has types for import and for require", async () => {
    const tsc = join(root, "node_modules/.bin/tsc");
    const { code, stdout } = await run(folder, tsc, "--strict", "--noEmit", "--module", "node16", "job.mts", "job.cts");
    expect(code, stdout).toBeUndefined();
  });

  test("lets a library write declarations for what it makes with it", async () => {
    const flags = ["--strict", "--declaration", "--outDir", "built", "--module", "node16", "library.mts"];
    const { code, stdout } = await run(folder, join(root, "node_modules/.bin/tsc"), ...flags);
    expect(code, stdout).toBeUndefined();
  });

  test("loads each entry that needs no peer, and ships the .ftl files", async () => {
    const entries = [
      "compile",
      "input",
      "interop",
      "json-schema",
      "http",
      "fluent/node",
      "locales/all",
      "locales/en-XA",
    ];
    const script = `for (const entry of ${JSON.stringify(entries)}) { require("saywhy/" + entry); import("saywhy/" + entry); }
      console.log(require.resolve("saywhy/locales/pl.ftl"));`;
    expect(await run(folder, "node", "--eval", script)).toMatchObject({
      stdout: expect.stringMatching(/pl\.ftl\n$/),
      stderr: "",
    });
  });

  test.each([
    ["formats/yaml", "yaml"],
    ["formats/toml", "smol-toml"],
    ["formats/xml", "saxes"],
    ["formats/msgpack", "@msgpack/msgpack"],
    ["formats/cbor", "cbor2"],
    ["phone", "libphonenumber-js"],
  ])("says what to install for %s", async (entry, peer) => {
    for (const load of ["import", "require"]) {
      expect((await run(folder, "node", "--eval", `${load}("saywhy/${entry}")`)).stderr).toContain(
        `npm install ${peer}`,
      );
    }
  });
});

// It installs every development dependency to build, so it is left to CI.
test.runIf(process.env.CI && existsSync(join(root, ".git")))(
  "it installs from a git URL",
  async () => {
    const folder = await installed(() => `git+${pathToFileURL(root)}`);
    expect((await run(folder, "node", "job.mjs")).stdout).toMatch(REPORT);
  },
  INSTALL_TIME,
);
