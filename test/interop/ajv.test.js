import Ajv from "ajv";
import * as s from "saywhy";
import { fromAjv } from "saywhy/interop";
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
    { a: ["required"], b: ["required"] },
  ],
  [
    { $defs, allOf: [ref("named"), { anyOf: [{ required: ["b"] }, { required: ["c"] }] }] },
    {},
    { name: ["required"], b: ["required"] },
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
