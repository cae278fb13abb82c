import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "./support.js";
import { saywhyIn } from "./validate-support.js";

const login = join(root, "test/fixtures/input/login.js");
const files = {
  "a b,c.yaml": 'password: hunter2\nserver:\n  Host: a\n  port: "80"\n',
  "twice.json": '{"100%": 1,\n"100%": 2}',
  "good.toml": 'password = "long enough to pass"\nserver.port = 80',
};
const validate = (options, terminal) =>
  saywhyIn(["validate", login, ...Object.keys(files), ...options], { files, ...terminal });

test("a terminal gets frames, in color if it wants that, and a pipe gets paths", async () => {
  const { status, stdout } = await validate([], { isTerminal: true });
  expect([status, stdout.split("\n\n")[1]]).toEqual([
    1,
    "a b,c.yaml:3:3: Change “Host” to “host”.\n    2 | server:\n    3 |   Host: a\n      |   ^^^^",
  ]);
  expect(stdout).not.toContain("\x1b");
  expect((await validate([], { isTerminal: true, color: true })).stdout).toContain("\x1b[1;31m^^^^\x1b[0m");
  expect((await validate([])).stdout).toContain("a b,c.yaml: server.port: Enter a number.\n");
});

test("compact", async () => {
  expect((await validate(["--output", "compact"])).stdout.split("\n")).toEqual([
    "a b,c.yaml:1:11: Enter at least 12 characters.",
    "a b,c.yaml:3:3: Change “Host” to “host”.",
    "a b,c.yaml:4:9: Remove the quotes around this value.",
    "twice.json:2:1: The key “100%” is already on line 1. Keep only one.",
    "",
  ]);
});

test("github", async () => {
  expect((await validate(["--output", "github"])).stdout.split("\n").slice(2)).toEqual([
    "::error file=a b%2Cc.yaml,line=4,endLine=4,col=9,endColumn=13,title=type::Remove the quotes around this value.",
    "::error file=twice.json,line=2,endLine=2,col=1,endColumn=7,title=repeated::The key “100%25” is already on line 1. Keep only one.",
    "",
  ]);
});

test("sarif is one log for all files, which names those that could not be read", async () => {
  const { status, stdout } = await validate(["gone.json", "--output", "sarif"]);
  const { version, runs } = JSON.parse(stdout);
  const at = (uri, startLine, startColumn, endColumn) => ({
    physicalLocation: { artifactLocation: { uri }, region: { startLine, startColumn, endLine: startLine, endColumn } },
  });
  expect([status, version, runs.length]).toEqual([2, "2.1.0", 1]);
  expect(runs[0]).toMatchObject({
    tool: {
      driver: { name: "saywhy", rules: ["min-length", "unknown-key", "type", "repeated"].map((id) => ({ id })) },
    },
    invocations: [
      {
        executionSuccessful: false,
        toolExecutionNotifications: [{ message: { text: "gone.json: no such file or folder" } }],
      },
    ],
    results: [
      { locations: [at("a%20b%2Cc.yaml", 1, 11, 18)] },
      { ruleId: "unknown-key", level: "error", message: { text: "Change “Host” to “host”." } },
      { locations: [{ logicalLocations: [{ fullyQualifiedName: "server.port" }] }] },
      { locations: [at("twice.json", 2, 1, 7)], relatedLocations: [at("twice.json", 1, 2, 8)] },
    ],
  });
  const valid = await saywhyIn(["validate", login, "good.toml", "--output", "sarif"], { files });
  expect([valid.status, JSON.parse(valid.stdout).runs[0].results]).toEqual([0, []]);
});

test.each(["text", "json", "problem", "pretty", "compact", "github", "sarif"])("%s shows no secret", async (output) => {
  const broken = { "a.yaml": files["a b,c.yaml"], "b.yaml": "password: hunter2\n\tserver: 1" };
  const args = ["validate", login, ...Object.keys(broken), "--output", output];
  const { status, stdout, stderr } = await saywhyIn(args, { files: broken });
  expect([status, stdout + stderr]).toEqual([1, expect.not.stringContaining("hunter2")]);
});

describe("a JSON Schema file", () => {
  const properties = { name: { type: "string" }, port: { type: "integer" }, mail: { type: "string", format: "email" } };
  const check = (schema, documents, output = "compact", more = {}) =>
    saywhyIn(["validate", "schema.json", ...Object.keys(documents), "--output", output], {
      files: { "schema.json": JSON.stringify(schema), ...documents, ...more },
    });

  test.each([
    undefined,
    "http://json-schema.org/draft-06/schema#",
    "https://json-schema.org/draft-07/schema",
    "https://json-schema.org/draft/2019-09/schema",
    "https://json-schema.org/draft/2020-12/schema",
  ])("of the draft %s checks every format", async ($schema) => {
    const documents = {
      "a.yaml": 'nmae: a\nport: "80"\nmail: a',
      "b.xml": "<a><name>a</name><port>80</port></a>",
      "c.json": '{"name": "a", "port": 12345678901234567890}',
    };
    expect(await check({ $schema, properties, required: ["name"] }, documents)).toEqual({
      status: 1,
      stdout: `a.yaml:1:1: Change “nmae” to “name”.
a.yaml:2:7: Remove the quotes around this value.
a.yaml:3:7: Enter an email address like name@example.com.
`,
      stderr: "",
    });
  });

  test.each([undefined, "https://example.com/schemas/app.json"])(
    "with the $id %s reads files beside it",
    async ($id) => {
      const part = "properties: { password: { $ref: '#/$defs/a' } }\n$defs: { a: { writeOnly: true, minLength: 9 } }";
      const schema = { $id, properties: { db: { $ref: "parts/db.yaml" } } };
      const { stdout } = await check(schema, { "a.toml": 'db.password = "hunter2"' }, "pretty", {
        "parts/db.yaml": part,
      });
      expect(stdout).toContain("a.toml:1:15: Enter at least 9 characters.\n    1 | db.password = ••••••\n");
    },
  );

  test("says which formats it cannot check, and an empty file is not valid", async () => {
    expect(await check({ type: "string", format: "shoe-size" }, { "a.yaml": "" })).toEqual({
      status: 1,
      stdout: "a.yaml:1:1: This file is empty.\n",
      stderr: 'saywhy: schema.json: the format "shoe-size" is not checked (ajv-formats has the standard ones)\n',
    });
  });

  test.each([
    [{ name: "Ada" }, "the schema comes first"],
    [{ $schema: "./app.schema.json" }, "names no draft"],
    [{ type: "text" }, "schema is invalid"],
    [{ $ref: "urn:example:other" }, "not a file beside it"],
  ])("%j is a wrong call", async (schema, cause) => {
    expect(await check(schema, { "a.json": "1" })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(`^saywhy: schema.json: .*${cause}`),
    });
  });
});
