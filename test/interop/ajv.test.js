import Ajv from "ajv";
import { fullFormats } from "ajv-formats/dist/formats.js";
import * as s from "saywhy";
import { fromAjv } from "saywhy/interop";
import { toJsonSchema } from "saywhy/json-schema";
import { expect, test } from "vitest";
import { ajvErrors, brief, expected, localizer, viaAjv } from "./support.js";

const tagged = (kind, key, schema = { type: "string" }) => ({
  type: "object",
  required: ["kind", key],
  properties: { kind: { const: kind }, [key]: schema },
});
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const $defs = { card: tagged("card", "number"), bank: tagged("bank", "iban"), named: { required: ["name"] } };
const payment = { $defs, properties: { pay: { oneOf: [ref("bank"), ref("card")] } } };

const orC = 'required-without-all {"others":[{"kind":"field","value":"c"}]}';

test.each([
  ...Object.entries({
    url: "url",
    uri: "uri",
    hostname: "hostname",
    ipv4: "ipv4",
    ipv6: "ipv6",
    uuid: "uuid",
    byte: "base64",
    time: "iso-time",
    "date-time": "iso-date-time",
    duration: "iso-duration",
    "json-pointer": "ajv-json-pointer",
  }).map(([format, code]) => [{ format }, "?", code]),
  [{ format: "int32" }, 2 ** 40, 'between {"min":-2147483648,"max":2147483647}'],
  [
    { format: "date", formatExclusiveMaximum: "2030-03-01" },
    "2031-01-01",
    'before {"limit":{"kind":"date","value":"2030-03-01"}}',
  ],
  [{ type: ["string", "null"] }, 1, 'type {"expected":"string"}'],
  [{ minimum: 2 }, 1, 'min {"min":2}'],
  [{ exclusiveMaximum: 1 }, 1, 'exclusive-max {"max":1}'],
  [{ multipleOf: 2 }, 1, 'multiple-of {"step":2}'],
  [{ pattern: "^/a/" }, "b", 'pattern {"regex":"^/a/"}'],
  [{ maxItems: 0 }, [1], 'max-items {"max":0}'],
  [{ prefixItems: [{}], items: false }, [1, 2], 'max-items {"max":1}'],
  [{ uniqueItems: true }, [1, 2, 1], 'unique {"positions":[1,3]}'],
  [{ contains: { const: 3 } }, [1, 2], 'includes {"item":3}'],
  [{ contains: { minimum: 3 } }, [1, 2], "ajv-contains"],
  [{ minProperties: 1 }, {}, 'min-properties {"min":1}'],
  [{ unevaluatedProperties: false }, { a: 1 }, { a: ["unknown-key"] }],
  [{ properties: { a: false } }, { a: 1 }, { a: ["prohibited"] }],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, { b: ['required-with {"others":[{"kind":"field","value":"a"}]}'] }],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, { ab: ['max-length {"max":1,"isKey":true}'] }],
  [
    { propertyNames: { anyOf: [{ const: "a" }, { const: "b" }] } },
    { c: 1 },
    { c: ['one-of {"options":["a","b"],"isKey":true}'] },
  ],
  [JSON.parse('{"if":{"required":["a"]},"then":{"required":["b"]}}'), { a: 1 }, { b: ["required"] }],
  [{ not: {} }, 1, "ajv-not"],
  [{ oneOf: [{ type: "string" }, {}, {}] }, 1, "ajv-one-of"],
  [
    {
      anyOf: [
        { minimum: 1, maximum: 9 },
        { minimum: 20, maximum: 29 },
      ],
    },
    50,
    'max {"max":29}',
  ],
  [{ anyOf: [{ type: "string", minLength: 2 }, { type: "null" }] }, 1, 'type {"expected":"string"}'],
  [
    { anyOf: [{ const: "a" }, { anyOf: [{ const: "b" }, { type: "number" }] }] },
    true,
    'type {"expected":["number"],"options":["a","b"]}',
  ],
  [
    { allOf: [{ required: ["a"] }, { anyOf: [{ required: ["b"] }, { required: ["c"] }] }] },
    {},
    { a: ["required"], b: [orC] },
  ],
  [
    { $defs, allOf: [ref("named"), { anyOf: [{ required: ["b"] }, { required: ["c"] }] }] },
    {},
    { name: ["required"], b: [orC] },
  ],
  [{ ...payment, required: ["a"] }, { pay: { kind: "card" } }, { a: ["required"], "pay.number": ["required"] }],
  [payment, { pay: { kind: "x" } }, { "pay.kind": ['one-of {"options":["bank","card"]}'] }],
  [payment, { pay: 1 }, { pay: ['type {"expected":"object"}'] }],
  [
    { $defs, oneOf: [ref("bank"), ref("card")] },
    { kind: "card", number: 1 },
    { number: ['type {"expected":"string"}'] },
  ],
])("keyword %#", (schema, input, wanted) => {
  const tree = viaAjv(schema, input, { keepMessages: true });
  expect(brief(tree)).toEqual(expected(wanted));
  expect(s.entries(tree).filter(([, issue]) => issue.message)).toEqual([]);
});

test("a recursive union gives only the innermost fault", () => {
  const list = { anyOf: [{ type: "number" }, { type: "array", items: ref("list") }] };
  const wanted = ['type {"expected":["number","array"]}'];
  expect(brief(viaAjv({ $defs: { list }, ...ref("list") }, [1, [true, 2], "x"]))).toEqual({ "1.0": wanted, 2: wanted });
  const root = { anyOf: [{ type: "number" }, { type: "array", items: { $ref: "#" } }] };
  expect(brief(viaAjv(root, [1, [true, 2], "x"]))).toEqual({ "1.0": wanted, 2: wanted });
});

test("options that Ajv compiles apart are told apart, or nothing is blamed", () => {
  const schema = {
    $defs: { a: tagged("a", "x", ref("text")), b: tagged("b", "y", ref("text")), text: { type: "string" } },
    properties: { p: { oneOf: [ref("a"), ref("b")] } },
  };
  expect(brief(viaAjv(schema, { p: { kind: "b" } }))).toEqual({ "p.y": ["required"] });
  expect(brief(viaAjv(schema, { p: { kind: "b", y: 1 } }))).toEqual({ p: ["invalid"] });
});

test("digits are an index or a key without the input too", () => {
  const schema = {
    properties: { 0: { items: { type: "string" } }, map: { additionalProperties: { type: "string" } } },
  };
  const input = { 0: [1], map: { 7: 1 } };
  expect(s.entries(fromAjv(ajvErrors(schema, input))).map(([path]) => path)).toEqual([
    ["0", 0],
    ["map", "7"],
  ]);
});

test("a reference among the options reads as if it were written out", () => {
  const text = { type: "string" };
  const none = { type: "null" };
  const person = (name) => ({ type: "object", properties: { name } });
  const $defs = { text, person: person(ref("text")), maybe: { anyOf: [none, ref("person")] } };
  const plain = { properties: { p: { anyOf: [person(text), none] } } };
  const ways = [
    { $defs, properties: { p: { anyOf: [ref("person"), none] } } },
    { $defs, properties: { p: { anyOf: [none, ref("person")] } } },
    { $defs, properties: { p: { anyOf: [ref("maybe"), none] } } },
    { $defs: { ...$defs, outer: { anyOf: [none, ref("maybe")] } }, properties: { p: ref("outer") } },
    { $defs: { named: { $id: "Person", ...person(text) } }, properties: { p: { anyOf: [{ $ref: "Person" }, none] } } },
  ];
  for (const input of [{ p: { name: 1 } }, { p: 1 }]) {
    for (const schema of ways) expect(brief(viaAjv(schema, input))).toEqual(brief(viaAjv(plain, input)));
  }
});

test("a nullable union of definitions reads as if it were written out", () => {
  const $defs = { a: tagged("a", "x", ref("text")), b: tagged("b", "y", ref("text")), text: { type: "string" } };
  const options = [{ oneOf: [ref("a"), ref("b")] }, { type: "null" }];
  for (const anyOf of [options, [...options].reverse()]) {
    expect(brief(viaAjv({ $defs, anyOf }, { kind: "b" }))).toEqual({ y: ["required"] });
    expect(brief(viaAjv({ $defs, anyOf }, 1))).toEqual({ "": ['type {"expected":"object"}'] });
  }
});

test("our own recursive export reads as validate does", () => {
  const Node = s.object({ n: s.number(s.min(1)), next: s.nullable(s.lazy(() => Node)) });
  const input = { n: 0, next: { n: "x", next: { next: 1 } } };
  expect(brief(viaAjv(toJsonSchema(Node), input))).toEqual(brief(s.validate(Node, input).errors));
});

test("an option that extends a definition keeps its errors to itself", () => {
  const extended = (kind, key) => ({ allOf: [ref("named"), tagged(kind, key)] });
  const schema = { $defs, properties: { p: { oneOf: [extended("a", "x"), extended("b", "y")] } } };
  expect(brief(viaAjv(schema, { p: { kind: "b", y: "" } }))).toEqual({ "p.name": ["required"] });
});

test.each([
  [{ enum: ["a", "b"] }, 'not-one-of {"options":["a","b"]}'],
  [{ const: "a" }, 'not-one-of {"options":["a"]}'],
  [{ pattern: "^a" }, 'not-pattern {"regex":"^a"}'],
  [{}, "prohibited"],
  [{ const: "a", type: "string" }, "ajv-not"],
  [{ const: { $data: "0" } }, "ajv-not"],
])("with verbose, not %j is %s", (not, wanted) => {
  expect(brief(fromAjv(ajvErrors({ not }, "a", { verbose: true, $data: true })))).toEqual(expected(wanted));
});

test("each format of ajv-formats is mapped, or is known to have no counterpart", () => {
  const error = (format) => ({ keyword: "format", instancePath: "", schemaPath: "#/format", params: { format } });
  const unmapped = Object.keys(fullFormats).filter((name) => fromAjv([error(name)]).errors[0].code.startsWith("ajv-"));
  // The last four accept every value.
  expect(unmapped.join(" ")).toBe(
    "uri-reference uri-template regex json-pointer json-pointer-uri-fragment relative-json-pointer float double password binary",
  );
});

test("a discriminator's error is at the tag, without its value", () => {
  const schema = { type: "object", discriminator: { propertyName: "kind" }, oneOf: [$defs.bank, $defs.card] };
  const read = (input, verbose) => brief(fromAjv(ajvErrors(schema, input, { discriminator: true, verbose })));
  expect(read({})).toEqual({ kind: ["required"] });
  expect(read({ kind: "x" })).toEqual({ kind: ["invalid"] });
  expect(read({ kind: "x" }, true)).toEqual({ kind: ['one-of {"options":["bank","card"]}'] });
});

test("a limit from $data is named by its field", () => {
  const schema = { properties: { repeat: { const: { $data: "1/password" } }, to: { minimum: { $data: "1/from" } } } };
  const input = { password: "sample-secret", repeat: "x", from: 5, to: 4 };
  const same = ['same {"other":{"kind":"field","value":"password"}}'];
  expect(brief(fromAjv(ajvErrors(schema, input, { $data: true, verbose: true })))).toEqual({
    repeat: same,
    to: ['greater-or-equal {"other":{"kind":"field","value":"from"},"type":"number"}'],
  });
  expect(brief(fromAjv(ajvErrors(schema, input, { $data: true }), input)).repeat).toEqual(same);
});

test("a keyword of one's own keeps its message, in draft-07 too", () => {
  const even = { keyword: "isEven", validate: () => false, error: { message: "Pick an even number" } };
  const tree = fromAjv(ajvErrors({ isEven: true }, 1, { keywords: [even] }, Ajv));
  expect([brief(tree), s.flatten(tree, localizer.for("de"))]).toEqual([
    { "": ["ajv-is-even"] },
    { "": ["Pick an even number"] },
  ]);
});
