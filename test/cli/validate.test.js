import { encode as toMessagePack } from "@msgpack/msgpack";
import { encode as toCbor } from "cbor2";
import { describe, expect, test } from "vitest";
import { fixture, folderWith } from "./support.js";
import { saywhyIn as saywhy } from "./validate-support.js";

const person = fixture("person.js");
const SHORT = '{"name":"Al"}';
const TOO_SHORT = "name: Enter at least 3 characters.\n";

const validate = (input, ...options) => saywhy(["validate", person, "input", ...options], { files: { input } });

test("--output json and problem", async () => {
  const error = { path: ["name"], code: "min-length", params: { min: 3 }, message: "Enter at least 3 characters." };
  expect(JSON.parse((await validate(SHORT, "--output", "json")).stdout)).toEqual({ version: 1, errors: [error] });
  expect(JSON.parse((await validate('{"name":"Ada"}', "--output=json")).stdout)).toEqual({ version: 1, errors: [] });
  expect(JSON.parse((await validate(SHORT, "--output", "problem")).stdout)).toMatchObject({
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
  ])("%j %j", async (env, options, expected) => {
    const { stdout, stderr } = await saywhy(["validate", person, "a.json", ...options], {
      files: { "a.json": SHORT },
      env,
    });
    expect([stdout, stderr]).toEqual([expect.stringContaining(expected), ""]);
  });

  test("one that was asked for and is not there is named", async () => {
    expect(await validate(SHORT, "--locale", "zu")).toEqual({
      status: 1,
      stdout: TOO_SHORT,
      stderr: 'saywhy: no messages in "zu", so they are in English\n',
    });
  });

  test("--messages may be an app's own folder", async () => {
    const folder = folderWith({
      "en/forms/a.ftl": "min-length = Not ours.\napp-min-length = Too short for { APP() }.",
    });
    const flags = ["--messages", folder, "--prefix", "app-", "--nested", "--function", "APP"];
    expect(await validate(SHORT, ...flags)).toEqual({ status: 1, stdout: "name: Too short for ‹APP›.\n", stderr: "" });
  });

  test("--messages and --labelled", async () => {
    const folder = folderWith({ "de.ftl": "field-name = Vorname\n .min-length = Zu kurz." });
    expect((await validate(SHORT, "--locale", "de", "--messages", folder, "--labelled")).stdout).toBe(
      "name: Vorname: Zu kurz.\n",
    );
  });
});

test("every format, by extension, in one call", async () => {
  const files = {
    "a.json": Buffer.from(`\ufeff${SHORT}`, "utf16le"),
    "a.YML": "name: Al",
    "a.toml": 'name = "Al"',
    "a.xml": "<person><name>Al</name><age>20</age></person>",
    "a.msgpack": toMessagePack({ name: "Al" }),
    "a.cbor": toCbor({ name: "Al" }),
  };
  const names = Object.keys(files);
  expect(await saywhy(["validate", person, ...names], { files })).toEqual({
    status: 1,
    stdout: names.map((name) => `${name}: ${TOO_SHORT}`).join(""),
    stderr: "",
  });
});

test("--format and --charset", async () => {
  const input = Buffer.from("name: Zoë", "latin1");
  expect((await validate(input, "--format", "yaml")).stdout).toContain("could not be read as UTF-8");
  expect((await validate(input, "--format", "yaml", "--charset", "windows-1252")).status).toBe(0);
});

test.each([
  ["json", Buffer.from('{\n"name":"Zoë"}', "latin1"), /^input:2:11: .*Save it as UTF-8. \(--charset windows-1252\)$/],
  ["yaml", "", /^input:1:1: This file is empty.$/],
  ["yaml", "name:\n\t- Ada", /^input:2:1: Indent with spaces, not a tab.$/],
  ["json", Buffer.from('\ufeff{ // a\n"name":"Ada"}', "utf16le"), /^input:1:3: .*JSON has no comments.$/],
])("%#: the likely cause of unreadable %s is named on standard error", async (format, input, cause) => {
  const { status, stderr } = await validate(input, "--format", format);
  expect([status, stderr.slice("saywhy: ".length, -1)]).toEqual([1, expect.stringMatching(cause)]);
});

test("no cause is made up", async () => {
  expect(await validate("{\n  x")).toMatchObject({ status: 1, stdout: expect.stringContaining("line 2, column 3") });
  expect(await validate('{"name":"A\u00a0, //" 1}')).toMatchObject({ status: 1, stderr: "" });
});

test("an unreadable file does not hide the others", async () => {
  const files = { "a.json": SHORT, "b.json": '{"name":"Ada"}' };
  const { status, stdout, stderr } = await saywhy(
    ["validate", person, "gone.json", "a.json", "b.json", "--output=json"],
    {
      files,
    },
  );
  expect([status, stderr]).toEqual([2, "saywhy: gone.json: no such file or folder\n"]);
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { file: "a.json", errors: [{ code: "min-length" }] },
    { file: "b.json", errors: [] },
  ]);
});

test.each([
  [[], "no command given"],
  [["valdate"], '"valdate" is not a command'],
  [["validate", person], "needs a schema module and a file"],
  [["validate", person, "-", "--nope"], "--nope"],
  [["validate", person, "-", "--locale"], "--locale"],
  [["validate", person, "-", "--output", "xml"], "--output must be one of text, json, problem, pretty"],
  [["validate", person, "-", "--charset", "nope"], "--charset"],
  [["validate", person, "-", "--messages", "gone"], "gone: no such file or folder"],
  [["validate", person, "-", "--messages", "bad"], "de.ftl, line 1: syntax error"],
  [["validate", person, "bad"], "bad: a folder, not a file"],
  [["validate", person, "a.csv"], "a.csv: its extension names no format"],
  [["validate", "gone.js", "-"], "gone.js: no such file or folder"],
  [["validate", "a.json", person], "a.json: the schema comes first"],
  [["validate", "empty.mjs", "-"], "empty.mjs: its default export is not a saywhy schema"],
  [["validate", fixture("lookup.js"), "a.json"], "threw: the database is down"],
])("%j is 2, with one line", async (args, cause) => {
  const files = {
    "a.csv": "",
    "a.json": '"throws"',
    "empty.mjs": "",
    "bad/de.ftl": "a = {",
  };
  const { status, stdout, stderr } = await saywhy(args, { files });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^saywhy: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

test.each(["text", "json", "pretty", "compact", "github", "sarif"])(
  "file names and keys cannot drive the terminal in %s output",
  async (output) => {
    const name = "a\u001b[2J$&\n.json";
    const files = { [name]: JSON.stringify({ name: "Ada", "\u009b2J\u202e\n": 1 }) };
    const { stdout, stderr } = await saywhy(["validate", person, name, "\u001b.json", "--output", output], { files });
    const escaped = { github: "a\\u001b[2J$&%0A.json", sarif: "a%1B%5B2J%24%26%0A.json" }[output];
    expect(stdout).toContain(escaped ?? "a\\u001b[2J$&\\n.json");
    expect(stdout.trimEnd().split("\n")).toHaveLength(output === "pretty" ? 3 : 1);
    expect(stdout.replaceAll("\n", "") + stderr.trimEnd()).not.toMatch(/[\p{Cc}\u202e]/u);
  },
);
