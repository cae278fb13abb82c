import fc from "fast-check";
import * as s from "saywhy";
import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { validateText } from "saywhy/input";
import { expect, test } from "vitest";
import { diagnosed, english, formats, shown } from "./support.js";

const { json, yaml } = formats;
const secret = s.string(s.secret(), s.minLength(30));
const Config = s.partial(
  s.object({
    base: s.unknown(),
    db: s.object({ port: s.number(), url: s.optional(s.string(s.url())), password: secret }),
    tokens: s.array(secret),
    keys: s.record(s.string(), s.string(), s.secret()),
    mode: s.oneOf(["hunter3"], s.secret()),
    port: s.number(),
  }),
);

test("a secret is masked in its own line and in a neighbour's frame, at one length", () => {
  expect(shown(Config, "db:\n  password: hunter2\n  port: x", yaml).split("\n")).toEqual([
    ...[
      "2:13: Enter at least 30 characters.",
      "    1 | db:",
      "    2 |   password: ••••••",
      "      |             ^^^^^^",
      "",
    ],
    ...["3:9: Enter a number.", "    2 |   password: ••••••", "    3 |   port: x", "      |         ^"],
  ]);
});

test.each([
  ["on one line", "json", '{"db":{"password":"hunter2","port":"x"}}'],
  ["cut at the edge of a long line", "json", `{"db":{"password":"${"hunter2".repeat(99)}","port":"x"}}`],
  ["in a block", "yaml", "db:\n  password: |\n    hunter2\n    hunter2x\n  port: x"],
  ["of the wrong type", "yaml", "db: { password: {hunter2}, port: [] }\ntokens: [[hunter2x]]"],
  ["under a misspelt key", "yaml", "db:\n  pasword: hunter2\n  port: x"],
  ["under another name", "yaml", "db:\n  pwd: hunter2\n  port: x"],
  ["under a misspelt parent", "yaml", "database: { password: hunter2 }\nkesy: { a: hunter2x }"],
  ["at the wrong level", "yaml", "db:\n  port: 1\npassword: hunter2"],
  ["in a list that should not be", "yaml", "db: [{ password: hunter2 }]"],
  ["in place of its object or list", "yaml", "db: postgres://u:hunter2@h\ntokens: hunter2x"],
  ["read as a comment or an anchor", "yaml", "db:\n  password: #hunter2\n  port: x\ntokens:\n  - &hunter2x\nport: x"],
  ["commented out", "yaml", "db:\n  # password: hunter2\n  port: x"],
  ["at its anchor", "yaml", "base: &pw hunter2\nport: x\ndb: { port: 1, password: *pw }"],
  ["merged in, and overridden", "yaml", "base: &b { password: hunter2, port: x }\ndb: { <<: *b, password: a }"],
  ["copied elsewhere", "yaml", "db:\n  url: u:hunter2 h\n  password: 'hunter2'"],
  ["given twice", "json", '{"db":{"password":"hunter2","password":"hunter2x"}}'],
  ["in a table", "toml", 'port = "x"\n[keys]\na = """\nhunter2"""\nb = 1\nc = "hunter2x"\n[db]'],
  ["given twice in a table", "toml", '[db]\npassword = "hunter2"\npassword = "hunter2x"'],
  ["in an attribute or CDATA", "xml", '<r><db password="hunter2"/><tokens><![CDATA[hunter2x]]></tokens></r>'],
  ["in a wrapped list", "xml", "<r><tokens><token>hunter2</token><token>hunter2x</token></tokens></r>"],
  ["in a file that does not parse", "json", '{"db":{"password":"hunter2"\n"port":1}}'],
  ["in a block that does not parse", "yaml", "db:\n  password: |\n    hunter2\n\tport: 1"],
  ["that is itself the syntax error", "yaml", "db:\n  password: *hunter2\ntokens: @hunter2x"],
  ["in a legacy code page", "yaml", Buffer.from("db:\n  password: hunter2é", "latin1")],
])("a secret %s is nowhere in what is given or shown", (_, name, text) => {
  const found = diagnosed(Config, text, formats[name]);
  const output = formatDiagnostics(found, english);
  expect(output).toContain("••••••");
  expect(output + JSON.stringify(found.map(({ excerpt, issue }) => [excerpt, issue.hints]))).not.toMatch(/unter|ter2/);
});

test("no option is named as near to a secret", () => {
  expect(diagnosed(Config, "mode: hunter2", yaml)[0].issue.hints).toBeUndefined();
});

test("a file that does not parse still shows its keys and punctuation, and all of it if nothing is secret", () => {
  const text = '{"db": {\n  "password": "hunter2"\n  "port": 1\n}}';
  expect(shown(Config, text, json)).toContain(
    '    2 |   "password": "••••••"\n    3 |   "port": ••••••\n      |   ^^^^^^',
  );
  expect(shown(s.unknown(), text, json)).toContain('"password": "hunter2"');
});

test.each([{ writeOnly: true }, { format: "password" }])("in a JSON Schema, %j is secret", (mark) => {
  const schema = { properties: { a: { items: { $ref: "#pw" } } }, $defs: { pw: { $anchor: "pw", ...mark } } };
  const found = diagnose(s.errorAt(["b"], s.issue("invalid")), { text: "a: [hunter2]\nb: 1", format: yaml, schema });
  expect(found[0].excerpt.map(({ text }) => text)).toEqual(["a: [••••••]", "b: 1"]);
});

const SAMPLES = {
  json: '{\n "db": {"password": "hunter2", "port": 1},\n "tokens": [\n  "hunter2x"\n ],\n "port": 1\n}',
  yaml: "db:\n  password: hunter2\n  port: 1\ntokens:\n  - 'hunter2x'\nport: 1\n",
  toml: 'tokens = [\n "hunter2x"\n]\n[db]\npassword = "hunter2"\nport = 1\n',
  xml: '<r>\n<db password="hunter2"><port>1</port></db>\n<tokens>hunter2x</tokens>\n</r>',
};

test.each(Object.keys(SAMPLES))("no slip of one character in %s shows a secret, or throws", (name) => {
  const [sample, format] = [SAMPLES[name], formats[name]];
  const property = (offset, length, typed) => {
    const text = sample.slice(0, offset) + typed + sample.slice(offset + length);
    const { errors } = validateText(Config, text, format);
    const lines = diagnose(errors, { text, format, schema: Config }).flatMap(({ excerpt = [] }) => excerpt);
    expect(JSON.stringify(lines), text).not.toContain("hunter2");
  };
  const typed = fc.constantFrom("", ..."\n\t \"':,=[]{}<>/#&*-x");
  fc.assert(fc.property(fc.nat(sample.length), fc.nat(1), typed, property), { seed: 15, numRuns: 500 });
});
