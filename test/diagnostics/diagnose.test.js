import Ajv from "ajv/dist/2020";
import { type } from "arktype";
import Joi from "joi";
import * as s from "saywhy";
import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { createLocalizer } from "saywhy/fluent";
import cbor from "saywhy/formats/cbor";
import { stringify, validateText } from "saywhy/input";
import { adopt, fromAjv, fromZod } from "saywhy/interop";
import de from "saywhy/locales/de";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { diagnosed, english, formats, shown, summarized, summary } from "./support.js";

const { json, yaml, toml, xml } = formats;
const Service = s.object({
  name: s.string(),
  replicas: s.number(s.min(1)),
  host: s.optional(s.string()),
  tls: s.optional(s.boolean()),
  restart: s.optional(s.oneOf(["always", "on-failure", "never"])),
  level: s.optional(s.oneOf([1, 2, "1.10"])),
});
const App = s.object({ db: s.optional(Service), services: s.optional(s.array(Service)) });
const service = (more) => summary(Service, `name: web\nreplicas: 1\n${more}`, yaml);

describe("a misspelt key", () => {
  test("and the key that it leaves missing are one error", () => {
    const text = "services:\n  - name: web\n    replcias: 3\n";
    expect(diagnosed(App, text, yaml)).toMatchObject([
      {
        path: ["services", 0, "replcias"],
        issue: { code: "unknown-key", params: {}, hints: { near: "replicas" } },
        start: { line: 3, column: 5 },
        end: { line: 3, column: 13 },
      },
    ]);
  });

  test.each([
    ["Host: a", "3:1 «Host» Change “Host” to “host”."],
    ["RE_START: never", "3:1 «RE_START» Change “RE_START” to “restart”."],
    ["tsl: true", "3:1 «tsl» Change “tsl” to “tls”."],
    ["port: 1", expect.stringContaining("«port» The key “port” is not known here.")],
    // Renaming it would repeat a key.
    ["replica: 1", expect.stringContaining("«replica» The key “replica” is not known here.")],
  ])("%s", (more, expected) => expect(service(more)).toEqual([expected]));

  test("is not guessed between two names", () => {
    const schema = s.object({ host: s.optional(s.string()), post: s.optional(s.string()) });
    expect(diagnosed(schema, "most: a", yaml)[0].issue.hints).toBeUndefined();
  });

  test("gets only the keys of its own option, and may be the tag", () => {
    const Store = s.variant("type", [
      s.object({ type: s.literal("disk"), path: s.optional(s.string()) }),
      s.object({ type: s.literal("bucket"), paths: s.optional(s.string()), region: s.optional(s.string()) }),
    ]);
    expect(summary(Store, "type: disk\npathz: a", yaml)).toEqual(["2:1 «pathz» Change “pathz” to “path”."]);
    expect(diagnosed(Store, "type: disk\nregoin: a", yaml)[0].issue.hints).toBeUndefined();
    expect(summary(Store, "tpye: disk", yaml)).toEqual(["1:1 «tpye» Change “tpye” to “type”."]);
  });
});

test.each([
  ["restart: on-falure", "3:10 «on-falure» Change this to “on-failure”."],
  ['restart: "Always"', '3:10 «"Always"» Change this to “always”.'],
  ["restart: often", "3:10 «often» Write “always”, “on-failure” or “never”."],
  ["tls: yes", "3:6 «yes» Write true or false."],
  ["tls: 'true'", "3:6 «'true'» Remove the quotes around this value."],
  ['level: "2"', '3:8 «"2"» Remove the quotes around this value.'],
  ["level: 1.10", "3:8 «1.10» Put this value in quotes."],
  ["host: 1.10", "3:7 «1.10» Put this value in quotes."],
  ["host: [a]", "3:7 «[a]» Enter text."],
  ["host:", "3:1 «host» Give “host” a value, or remove it."],
  ["host: {{ host }}", "3:7 «{{ host }}» Put this value in quotes."],
])("the fix for %s", (more, expected) => expect(service(more)).toEqual([expected]));

test.each([
  ["ports: [1, null]", "1:12 «null» Add a value for “ports[1]”."],
  ["grid: [[1]]", "1:8 «[1]» Add a value for “grid[0][1]”."],
])("an absent item is not taken for its list: %s", (text, expected) => {
  const schema = s.partial(s.object({ ports: s.array(s.number()), grid: s.array(s.tuple([s.number(), s.number()])) }));
  expect(summary(schema, text, yaml)).toEqual([expected]);
});

test("quotes are removed only from a number", () => {
  const replicas = (value) => summary(Service, `{"name":"a","replicas":${value}}`, json);
  expect(replicas('"3"')).toEqual(['1:24 «"3"» Remove the quotes around this value.']);
  expect(replicas('"three"')).toEqual(['1:24 «"three"» Enter a number.']);
});

test("all options are listed, however many", () => {
  const options = [..."abcdefghijk"].map((letter) => letter.repeat(3));
  const [line] = summary(s.oneOf(options), "zzz", yaml);
  expect(options.filter((option) => !line.includes(option))).toEqual([]);
});

test.each([
  ["yaml", "db:\n  name: a", "1:1 «db»"],
  ["yaml", "services:\n  - name: a\n  # note\n", "2:5 «name: a»"],
  ["json", '{"services": [\n {"name": "a"}]}', '2:2 «{"name": "a"}»'],
  ["toml", '\n[db]\nname = "a"', "2:2 «db»"],
  ["toml", '[[services]]\nname = "a"\nreplicas = 1\n[[services]]\nname = "a"', '4:1 «[[services]]\nname = "a"»'],
  ["xml", '<app>\n<db name="a"/></app>', "2:2 «db»"],
  ["xml", "<app><services>\n<service><name>a</name></service></services></app>", "2:2 «service»"],
])("a missing key points at its parent in %s", (name, text, where) => {
  expect(summary(App, text, formats[name])).toEqual([`${where} Add the key “replicas”.`]);
});

test("a key that breaks a rule, or may not be there, is pointed at itself", () => {
  expect(summary(s.record(s.string(s.lowercase()), s.number()), "Abc: 1", yaml)[0]).toMatch(/^1:1 «Abc»/);
  expect(summary(s.object({}), "<r>\n <x:a xmlns:x='u'>1</x:a></r>", xml)[0]).toMatch(/^2:3 «x:a»/);
});

test.each([
  ["json", '{"db": {"name": "a",\n "name": "b"}}', '2:2 «"name"»', 9],
  ["yaml", "db: { name: a,\n name: b }", "2:2 «name»", 7],
  ["toml", 'db.name = "a"\ndb."name" = "b"', '2:4 «"name"»', 4],
  ["xml", "<r><db><name>a</name>\n<name>b</name><replicas>1</replicas></db></r>", "2:2 «name»", 9],
])("a repeated key in %s has both places", (name, text, where, column) => {
  const found = diagnosed(App, text, formats[name]);
  expect(summarized(found, text)).toEqual([`${where} The key “name” is already on line 1. Keep only one.`]);
  expect(found).toMatchObject([{ path: ["db", "name"], related: { start: { line: 1, column } } }]);
});

test("a value behind an alias or a merge is shown where it is written, once", () => {
  const text =
    "db: &base\n  name: a\n  replicas: 0\nservices:\n  - *base\n  - <<: [*base]\n  - { <<: *base, replicas: 1 }";
  expect(diagnosed(App, text, yaml).map(({ start, related }) => [start.line, related?.start.line])).toEqual([
    [3, undefined],
    [3, 5],
    [3, 6],
  ]);
  expect(shown(App, text, yaml).match(/Enter 1 or more/g)).toHaveLength(1);
});

test.each([
  ["yaml", ""],
  ["yaml", "# nothing yet\n"],
  ["json", " \n"],
  ["xml", ""],
  ["toml", "# nothing yet"],
])("an empty %s file is called so", (name, text) => {
  expect(summary(Service, text, formats[name])).toEqual(["1:1 «» This file is empty."]);
});

test.each([
  ["yaml", "db:\n\tname: a", "2:1 «\t» Indent with spaces, not a tab."],
  ["toml", 'name =\u00a0"a"', "1:7 «\u00a0» Replace the no-break or wide space with an ordinary one."],
  ["yaml", "title: Note: read me # why", "1:8 «Note: read me» Put this value in quotes."],
  ["yaml", "- *.log", "1:3 «*.log» Put this value in quotes."],
  ["yaml", "db:\n  name: a\n   host: b", "3:4 «host» This could not be read as YAML. Check line 3, column 4."],
  ["yaml", "- name: a\r\n\r\n    tls:", "3:5 «tls» This could not be read as YAML. Check line 3, column 5."],
  ["yaml", 'name: "a\nhost: b\n', '1:7 «"» This could not be read as YAML. Check line 1, column 7.'],
  ["yaml", "db:\n  name: 'a\n  host: 'b'\n", "2:9 «'» This could not be read as YAML. Check line 2, column 9."],
  ["yaml", 'name: "a: "\nhost: [b', expect.stringMatching(/^2:/)],
  ["toml", "name = web", "1:8 «web» Put this value in quotes."],
  ["toml", "tls = True", expect.stringContaining("This could not be read as TOML.")],
  ["json", "```json\n{}\n```", "1:1 «```json» Remove the Markdown fence (```)."],
  ["json", '{"a":1,\r\n}', "2:1 «}» Remove the comma after the last item."],
  ["json", '{"a":1\n "b":2}', '2:2 «"b"» Add a comma before this item.'],
  ["json", "{ // why\n}", "1:3 «// why» Remove this comment. JSON has no comments."],
  ["json", "[-Infinity]", "1:2 «-Infinity» Write a number in digits. JSON has no NaN or Infinity."],
  ["json", "{“a”:1}", '1:2 «“» Use straight double quotes (") here.'],
  ["json", "{name: 1}", '1:2 «name» Use straight double quotes (") here.'],
  ...['{"a" "b"}', '{"a":"A\u00a0, //" 1}', '["say "hi""]', "[01]", '["a\nb"]'].map((text) => [
    "json",
    text,
    expect.stringContaining("This could not be read as JSON."),
  ]),
])("the cause of unreadable %s: %j", (name, text, expected) => {
  expect(summary(App, text, formats[name])).toEqual([expected]);
});

test("a legacy code page is found at its first bad byte", () => {
  const bytes = Buffer.concat([Buffer.from("\uFEFFa: \uFFFD\r\nb: é"), Buffer.from("ë!", "latin1")]);
  const [found] = diagnosed(App, bytes, yaml);
  expect([found.start, english(found.issue, [])]).toEqual([
    { line: 2, column: 5 },
    expect.stringContaining("code page"),
  ]);
});

test("the errors of a text that `convert` reads are at that text", () => {
  const schema = s.object({ meta: s.convert(s.string(), (text) => validateText(Service, text, json)) });
  expect(summary(schema, `\nmeta: '{"name":"a"}'`, yaml)).toEqual([`2:7 «'{"name":"a"}'» Add a value for “replicas”.`]);
  expect(diagnosed(schema, "\nmeta: '{'", yaml)[0].start).toEqual({ line: 2, column: 7 });
});

test("errors come in the order of the text, and one about the whole file comes last", () => {
  const text = "replicas: 0\nname: 1\ntls: 1";
  const found = diagnose(validateText(Service, text, yaml, { maxErrors: 2 }).errors, { text, format: yaml });
  expect(found.map(({ start, issue }) => [start?.line, issue.code])).toEqual([
    [1, "min"],
    [2, "type"],
    [undefined, "too-many-errors"],
  ]);
});

describe("the errors of other validators", () => {
  const text = '{\n"replcias": 3,\n"Host": "a",\n"port": "80"\n}';
  const data = JSON.parse(text);
  const [replicas, host, port] = [
    '2:1 «"replcias"» Change “replcias” to “replicas”.',
    '3:1 «"Host"» Change “Host” to “host”.',
    '4:9 «"80"» Remove the quotes around this value.',
  ];
  const shape = { replicas: z.number(), host: z.string().optional(), port: z.number() };
  const Strict = z.strictObject(shape);
  const lines = (errors, schema) => summarized(diagnose(errors, { text, format: json, schema }), text);

  test("Zod's, with its schema, adopted or not, and with none", () => {
    const errors = fromZod(Strict.safeParse(data).error, data);
    expect(lines(errors, Strict)).toEqual([replicas, host, port]);
    expect(summary(adopt(Strict), text, json)).toEqual([replicas, host, port]);
    expect(lines(errors)).toEqual([replicas, expect.stringContaining("“Host” is not known"), port]);
  });

  test.each([
    ["Valibot", v.object({ host: v.optional(v.string()) })],
    ["ArkType", type({ "host?": "string" })],
    ["Yup", yup.object({ host: yup.string() })],
    ["Joi", Joi.object({ host: Joi.string() })],
    ["Zod's JSON Schema", z.toJSONSchema(Strict)],
  ])("the keys can come from %s", (_, schema) => {
    expect(lines(s.errorAt(["Host"], s.issue("unknown-key")), schema)).toEqual([host]);
  });

  test("where unknown keys are dropped, a missing key still finds its misspelling", () => {
    expect(summary(adopt(z.object(shape)), text, json)).toEqual([replicas, port]);
  });

  test("Ajv's, through references", () => {
    const properties = { replicas: {}, host: {}, port: { type: "integer" } };
    const schema = {
      $id: "https://example.com/app.json",
      allOf: [{ $ref: "app.json#/$defs/a~1b" }],
      $defs: { "a/b": { properties, required: ["replicas"], additionalProperties: false } },
    };
    const check = new Ajv({ allErrors: true, strict: false }).compile(schema);
    check(data);
    expect(lines(fromAjv(check.errors, data), schema)).toEqual([replicas, host, port]);
    expect(lines(fromAjv(check.errors), schema)).toEqual([replicas, host, port]);
  });
});

describe("a format", () => {
  const pairs = (text) => [...text.matchAll(/^(\w+)=(.*)$/dgm)];
  const env = {
    mediaTypes: ["text/x-env"],
    untyped: true,
    decode: (text) => Object.fromEntries(pairs(text).map(([, key, value]) => [key, value])),
  };
  const text = "name=a\r\nreplicas=0";

  test("without positions gives its errors by path", () => {
    expect(shown(Service, text, env)).toBe("replicas: Enter 1 or more.");
    const bytes = stringify(s.unknown(), { db: { name: "a", replcias: 1 } }, cbor).value;
    expect(formatDiagnostics(diagnosed(App, bytes, cbor), english, { file: "a.cbor" })).toBe(
      "a.cbor: db.replcias: Change “replcias” to “replicas”.",
    );
  });

  test("of a user's can supply them", () => {
    const span = ([start, end]) => ({ start, end });
    const locate = (given) => ({
      ...span([0, given.length]),
      entries: pairs(given).map(({ 1: key, indices }) => ({ key, ...span(indices[1]), value: span(indices[2]) })),
    });
    expect(summary(Service, text, { ...env, locate })).toEqual(["2:10 «0» Enter 1 or more."]);
  });

  test("is not asked for them while the input is valid", () => {
    let calls = 0;
    expect([diagnosed(Service, "name=a\nreplicas=1", { ...env, locate: () => void calls++ }), calls]).toEqual([[], 0]);
  });
});

test("the fix is in the reader's language, and an override still wins", () => {
  const found = diagnosed(Service, "name = 'a'\nreplcias = 1", toml);
  const inGerman = (messages) => createLocalizer({ locales: [de], messages }).for("de", { medium: "file" });
  expect(formatDiagnostics(found, inGerman())).toMatch(/^2:1: .*„replcias“.*„replicas“/);
  expect(formatDiagnostics(found, inGerman({ de: "unknown-key = Weg damit." }))).toMatch(/^2:1: Weg damit\./);
});

test("a wrong call says what is wrong", () => {
  const result = validateText(Service, "{}", json);
  expect(() => diagnose(result, { text: "{}", format: json })).toThrow("diagnose needs a tree");
  expect(() => diagnose(result.errors, { text: "{}", format: json, schema: "a.json" })).toThrow("needs a schema");
  expect(() => diagnose(result.errors, { text: "{}" })).toThrow("expected a format");
  expect(() => diagnose(result.errors, { text: {}, format: json })).toThrow("must be text or bytes");
});
