import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fixture, folderWith, root } from "./support.js";

// These run the built command, since what they test belongs to the process.

const CLI = join(root, "dist/cli.js");
const person = fixture("person.js");
const SHORT = '{"name":"Al"}';
const TOO_SHORT = "name: Enter at least 3 characters.\n";

function saywhy(args, { input = "", env, cwd, cli = CLI } = {}) {
  const options = { input, cwd, env: { ...env }, encoding: "utf8", timeout: 30_000, maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], options);
  return { status, stdout, stderr };
}

const validate = (input, ...options) => saywhy(["validate", person, "-", ...options], { input });

test("a valid document is 0 and an invalid one is 1", () => {
  expect(validate('{"name":"Ada"}')).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(validate(SHORT)).toEqual({ status: 1, stdout: TOO_SHORT, stderr: "" });
});

test.each(["person.cjs", "transpiled.cjs"])("the schema can come from %s", (module) => {
  expect(saywhy(["validate", fixture(module), "-"], { input: SHORT }).stdout).toBe(TOO_SHORT);
});

test("async rules run, and a handle that they leave open does not hold the command", () => {
  expect(saywhy(["validate", fixture("lookup.js"), "-"], { input: '"taken"' })).toMatchObject({
    status: 1,
    stdout: "Choose something other than “taken”.\n",
  });
});

test.each([
  [["validate", "broken.cjs", "-"], "broken.cjs: Cannot find module 'gone'"],
  [["validate", fixture("lookup.js"), "-"], "never settled"],
])("%j is 2, with one line", (args, cause) => {
  const cwd = folderWith({ "broken.cjs": 'require("gone")' });
  const { status, stdout, stderr } = saywhy(args, { cwd, input: '"hangs"' });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^saywhy: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

test("a missing peer says what to install, and JSON needs none", () => {
  const cwd = folderWith({ "a.json": SHORT, "a.toml": 'name = "Al"', "schema.json": '{"type":"object"}' });
  for (const name of ["dist", "package.json", "test/fixtures/cli"])
    cpSync(join(root, name), join(cwd, name), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(root, "node_modules/@fluent"), join(cwd, "node_modules/@fluent"), "junction");
  expect(saywhy(["validate", "test/fixtures/cli/person.js", "a.json", "a.toml"], { cwd, cli: "dist/cli.js" })).toEqual({
    status: 2,
    stdout: `a.json: ${TOO_SHORT}`,
    stderr: 'saywhy: a.toml: reading toml needs the package smol-toml: run "npm install smol-toml"\n',
  });
  expect(saywhy(["validate", "schema.json", "a.json"], { cwd, cli: "dist/cli.js" }).stderr).toBe(
    'saywhy: schema.json: a JSON Schema needs Ajv 8: run "npm install ajv ajv-formats"\n',
  );

  // TOML's positions need nothing more than its values do.
  symlinkSync(join(root, "node_modules/smol-toml"), join(cwd, "node_modules/smol-toml"), "junction");
  const args = ["validate", "test/fixtures/cli/person.js", "a.toml", "--output", "compact"];
  expect(saywhy(args, { cwd, cli: "dist/cli.js" }).stdout).toBe("a.toml:1:8: Enter at least 3 characters.\n");
});

describe("a large output", () => {
  const keys = Array.from({ length: 900 }, (_, index) => [`${"k".repeat(2000)}${index}`, 1]);
  const input = JSON.stringify({ name: "Ada", ...Object.fromEntries(keys) });

  test("arrives whole", () => {
    expect(JSON.parse(validate(input, "--output", "json").stdout).errors).toHaveLength(900);
  });

  test("ends quietly when its reader leaves", async () => {
    const child = spawn(process.execPath, [CLI, "validate", person, "-"]);
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    child.stdout.once("data", () => child.stdout.destroy());
    child.stdin.end(input);
    expect([(await once(child, "close"))[0], stderr]).toEqual([1, ""]);
  });
});

test("--help and --version", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(saywhy(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(saywhy(["-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("new-locale <tag>") });
  expect(saywhy(["validate", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--locale <tag>"),
  });
  expect(readFileSync(CLI, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
});
