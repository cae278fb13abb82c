import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { encode as toMessagePack } from "@msgpack/msgpack";
import { encode as toCbor } from "cbor2";
import { describe, expect, test } from "vitest";
import { fixture, folderWith, root } from "./support.js";

// These run the built command, since much of what they test belongs to the process.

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
  expect(validate("{\n  x")).toMatchObject({ status: 1, stdout: expect.stringContaining("line 2, column 3") });
});

test("--output json and problem", () => {
  const error = { path: ["name"], code: "min-length", params: { min: 3 }, message: "Enter at least 3 characters." };
  expect(JSON.parse(validate(SHORT, "--output", "json").stdout)).toEqual({ version: 1, errors: [error] });
  expect(JSON.parse(validate('{"name":"Ada"}', "--output=json").stdout)).toEqual({ version: 1, errors: [] });
  expect(JSON.parse(validate(SHORT, "--output", "problem").stdout)).toMatchObject({
    status: 422,
    errors: [{ ...error, pointer: "#/name" }],
  });
});

describe("the language", () => {
  test.each([
    [{ LANG: "de_AT.UTF-8" }, [], "3 Zeichen"],
    [{ LANG: "de_DE", LC_MESSAGES: "pl_PL", LC_ALL: "" }, [], "3 znaki"],
    [{ LC_MESSAGES: "pl_PL", LC_ALL: "C" }, [], "3 characters"],
    [{ LC_ALL: "pl_PL" }, ["--locale", "de"], "3 Zeichen"],
  ])("%j %j", (env, options, expected) => {
    const { stdout, stderr } = saywhy(["validate", person, "-", ...options], { input: SHORT, env });
    expect([stdout, stderr]).toEqual([expect.stringContaining(expected), ""]);
  });

  test("one that was asked for and is not there is named", () => {
    expect(validate(SHORT, "--locale", "sw")).toEqual({
      status: 1,
      stdout: TOO_SHORT,
      stderr: 'saywhy: no messages in "sw", so they are in English\n',
    });
  });

  test("--messages and --labelled", () => {
    const folder = folderWith({ "de.ftl": "field-name = Vorname\n .min-length = Zu kurz." });
    expect(validate(SHORT, "--locale", "de", "--messages", folder, "--labelled").stdout).toBe(
      "name: Vorname: Zu kurz.\n",
    );
  });
});

test("every format, by extension, in one call", () => {
  const files = {
    "a.json": Buffer.from(`\ufeff${SHORT}`, "utf16le"),
    "a.YML": "name: Al",
    "a.toml": 'name = "Al"',
    "a.xml": "<person><name>Al</name><age>20</age></person>",
    "a.msgpack": toMessagePack({ name: "Al" }),
    "a.cbor": toCbor({ name: "Al" }),
  };
  const names = Object.keys(files);
  expect(saywhy(["validate", person, ...names], { cwd: folderWith(files) })).toEqual({
    status: 1,
    stdout: names.map((name) => `${name}: ${TOO_SHORT}`).join(""),
    stderr: "",
  });
});

test("--format and --charset", () => {
  const input = Buffer.from("name: Zoë", "latin1");
  expect(validate(input, "--format", "yaml").stdout).toContain("could not be read as UTF-8");
  expect(validate(input, "--format", "yaml", "--charset", "windows-1252").status).toBe(0);
});

test.each([
  ["json", Buffer.from('{\n"name":"Zoë"}', "latin1"), "line 2, column 11: save it as UTF-8, or give its --charset"],
  ["yaml", "", "it is empty"],
  ["yaml", "name:\n\t- Ada", "line 2: indent with spaces, not a tab"],
  ["toml", 'name =\u00a0"Ada"', "line 1: replace the no-break or wide space"],
  ["json", '```json\n{"name":"Ada"}\n```', "line 1: remove the Markdown fence"],
  ["json", '{"name":"Ada",\r\n}', "line 2: remove the comma after the last item"],
  ["json", Buffer.from('\ufeff{ // a\n"name":"Ada"}', "utf16le"), "line 1: JSON has no comments"],
  ["json", '{"age":NaN}', "line 1: JSON has no NaN"],
  ["json", '{"age":-Infinity}', "line 1: JSON has no NaN or Infinity"],
  ["json", "{“name”:1}", "line 1: JSON needs straight double quotes"],
])("%#: the likely cause of unreadable %s is named", (format, input, hint) => {
  expect(validate(input, "--format", format)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`saywhy: standard input: ${hint}`),
  });
});

test("no cause is made up", () => {
  expect(validate('{"name":"A\u00a0, //" 1}')).toMatchObject({ status: 1, stderr: "" });
});

test("an unreadable file does not hide the others", () => {
  const cwd = folderWith({ "a.json": SHORT, "b.json": '{"name":"Ada"}' });
  const { status, stdout, stderr } = saywhy(["validate", person, "gone.json", "a.json", "b.json", "--output=json"], {
    cwd,
  });
  expect([status, stderr]).toEqual([2, "saywhy: gone.json: no such file or folder\n"]);
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { file: "a.json", errors: [{ code: "min-length" }] },
    { file: "b.json", errors: [] },
  ]);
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
  [[], "no command given"],
  [["valdate"], '"valdate" is not a command'],
  [["validate", person], "needs a schema module and a file"],
  [["validate", person, "-", "--nope"], "--nope"],
  [["validate", person, "-", "--locale"], "--locale"],
  [["validate", person, "-", "--output", "xml"], "--output must be one of text, json, problem"],
  [["validate", person, "-", "--charset", "nope"], "--charset"],
  [["validate", person, "-", "--messages", "gone"], "gone: no such file or folder"],
  [["validate", person, "-", "--messages", "bad"], "de.ftl, line 1: syntax error"],
  [["validate", person, "bad"], "bad: a folder, not a file"],
  [["validate", person, "a.csv"], "a.csv: its extension names no format"],
  [["validate", "gone.js", "-"], "gone.js: no such file or folder"],
  [["validate", "a.json", person], "a.json: the schema comes first"],
  [["validate", "empty.mjs", "-"], "empty.mjs: its default export is not a saywhy schema"],
  [["validate", "broken.cjs", "-"], "broken.cjs: Cannot find module 'gone'"],
  [["validate", fixture("lookup.js"), "a.json"], "threw: the database is down"],
  [["validate", fixture("lookup.js"), "-"], "never settled"],
])("%j is 2, with one line", (args, cause) => {
  const files = {
    "a.csv": "",
    "a.json": '"throws"',
    "empty.mjs": "",
    "broken.cjs": 'require("gone")',
    "bad/de.ftl": "a = {",
  };
  const { status, stdout, stderr } = saywhy(args, { cwd: folderWith(files), input: '"hangs"' });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^saywhy: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

test("a missing peer says what to install, and JSON needs none", () => {
  const cwd = folderWith({ "a.json": SHORT, "a.toml": "" });
  for (const name of ["dist", "package.json", "test/fixtures/cli"])
    cpSync(join(root, name), join(cwd, name), { recursive: true });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(root, "node_modules/@fluent"), join(cwd, "node_modules/@fluent"), "junction");
  expect(saywhy(["validate", "test/fixtures/cli/person.js", "a.json", "a.toml"], { cwd, cli: "dist/cli.js" })).toEqual({
    status: 2,
    stdout: `a.json: ${TOO_SHORT}`,
    stderr: 'saywhy: a.toml: reading toml needs the package smol-toml: run "npm install smol-toml"\n',
  });
});

test.each(["text", "json"])("file names and keys cannot drive the terminal in %s output", (output) => {
  const name = "a\u001b[2J$&\n.json";
  const cwd = folderWith({ [name]: JSON.stringify({ name: "Ada", "\u009b2J\u202e\n": 1 }) });
  const { stdout, stderr } = saywhy(["validate", person, name, "\u001b.json", "--output", output], { cwd });
  expect(stdout).toContain("a\\u001b[2J$&\\n.json");
  expect(stdout.trimEnd() + stderr.trimEnd()).not.toMatch(/[\p{Cc}\u202e]/u);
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
