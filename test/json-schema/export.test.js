import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { problemSchema, toComponents, toJsonSchema, withJsonSchema } from "saywhy/json-schema";
import { describe, expect, test } from "vitest";
import { localizer } from "../interop/support.js";
import { seeded, tree } from "../support/arbitraries.js";

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];
const OPENAPI_KEYWORDS =
  /^(type|format|nullable|enum|default|\$ref|(all|any|one)Of|not|items|properties|additionalProperties|required|pattern|multipleOf|uniqueItems|m(in|ax)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|x-.+)$/;

/** Holds a schema to OpenAPI 3.0's Schema Object, and rewrites its exclusive limits as Ajv reads them. */
function fromOpenApi(schema) {
  for (const keyword of Object.keys(schema)) expect(keyword).toMatch(OPENAPI_KEYWORDS);
  if (schema.$ref) expect(Object.keys(schema)).toEqual(["$ref"]);
  if (schema.type) expect(schema.type).toMatch(/^(string|number|integer|boolean|array|object)$/);
  if (schema.type === "array") expect(schema.items?.constructor).toBe(Object);
  const read = { ...schema };
  for (const [flag, limit] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (!(flag in schema)) continue;
    expect(schema[flag]).toBe(true);
    read[flag] = schema[limit];
  }
  for (const key of ["not", "items", "additionalProperties"]) if (schema[key]) read[key] = fromOpenApi(schema[key]);
  for (const key of ["allOf", "anyOf", "oneOf"]) if (schema[key]) read[key] = schema[key].map(fromOpenApi);
  for (const key of ["properties", "x-definitions"]) {
    if (schema[key])
      read[key] = Object.fromEntries(Object.entries(schema[key]).map(([name, inner]) => [name, fromOpenApi(inner)]));
  }
  return read;
}

// Compiling also validates a schema against its draft's meta-schema.
const settings = { strict: false, multipleOfPrecision: 9, ownProperties: true };
const [modern, old] = [addFormats(new Ajv2020(settings)), addFormats(new Ajv(settings))];
function checker(schema, options) {
  const json = JSON.parse(JSON.stringify(toJsonSchema(schema, options)));
  return options.target === "draft-2020-12"
    ? modern.compile(json)
    : old.compile(options.target === "draft-07" ? json : fromOpenApi(json));
}

const Node = s.object({ a: s.optional(s.number()), b: s.optional(s.nullable(s.lazy(() => Node))) });
const Nested = s.union([s.number(s.min(1)), s.array(s.lazy(() => Nested))]);
const loose = s.optional(s.nullable(s.unknown()));
const across = (rule) => s.object({ a: loose, b: loose, c: loose }, rule);

const textRules = [
  s.minLength(2),
  s.maxLength(2),
  s.length(1),
  s.lengthBetween(1, 3),
  s.notBlank(),
  s.pattern(/^a.?$/u),
  s.pattern(/b/y),
  s.notPattern(/a/),
  s.startsWith("."),
  s.notStartsWith("a"),
  s.endsWith("$"),
  s.notEndsWith("b"),
  s.contains("-"),
  s.notContains("a"),
  s.forbiddenCharacters("-$"),
  s.noControlCharacters(),
  s.alphaDash({ ascii: true }),
  s.ascii(),
  s.numeric(),
  s.digits(2),
  s.digitsBetween(1, 2),
  s.base64(),
  s.hexColor(),
  s.uuid({ version: 4 }),
  s.ulid(),
  s.macAddress(),
  s.ip(),
  s.email(),
  s.url(),
  s.isoDate(),
  s.isoDateTime(),
  s.isoDuration(),
  s.accepted(),
  s.notOneOf(["a", "b"]),
  s.equals("a"),
];
const unicodeRules = [
  s.alpha(),
  s.alphanumeric(),
  s.lowercase(),
  s.uppercase(),
  s.password({ lowercase: true, digit: true }),
];
const numberRules = [
  s.min(1),
  s.max(2n),
  s.exclusiveMin(1),
  s.exclusiveMax(2),
  s.between(0, 2),
  s.positive(),
  s.negative(),
  s.integer(),
  s.multipleOf(0.5),
  s.decimalPlaces(1),
  s.minDuration(1, { exclusive: true }),
  s.declined(),
];
const lengths = [0, 1, 2, 3].flatMap((count) => [s.minLength(count), s.maxLength(count), s.length(count)]);

const EVERYWHERE = [
  ...textRules.map((rule) => s.string(rule)),
  ...lengths.map((rule) => s.string(s.trim(), rule)),
  ...numberRules.flatMap((first) => [s.number(first), s.nullable(s.number(s.exclusiveMin(-1), first, s.max(3)))]),
  s.number(s.min(2), s.exclusiveMin(0)),
  s.string(s.startsWith("a"), s.endsWith("b"), s.minLength(1), s.minLength(3)),
  s.string(s.maxLength(2), s.toLowerCase(), s.notBlank()),
  s.nullable(s.string(s.notContains("a"))),
  s.boolean(s.accepted()),
  s.unknown(),
  s.literal(null),
  s.nullable(s.literal("a")),
  s.nullable(s.oneOf(["a", "b"])),
  s.oneOf(["a", 1, null]),
  s.oneOf([1, null]),
  s.array(s.number(), s.minItems(1), s.maxItems(2), s.unique()),
  s.array(loose, s.includes(1)),
  s.tuple([]),
  s.tuple([s.number(), s.optional(s.number())]),
  s.record(s.string(), s.number(), s.maxProperties(1), s.hasKey("a")),
  s.record(s.oneOf(["a", "b"]), s.number()),
  s.object({ a: s.optional(s.number(), 1), b: s.nullable(s.optional(s.string())) }),
  s.object({ a: s.union([s.number(), s.optional(s.string())]) }, s.unknownKeys("strip")),
  s.object({ a: s.checked(s.number(), "A") }, s.unknownKeys("keep"), s.minProperties(2)),
  s.variant("a", [s.object({ a: s.optional(s.nullable(s.literal(1))), b: loose }), s.object({ a: s.oneOf([2, "a"]) })]),
  across(s.prohibited("a")),
  ...[s.requiredIf, s.requiredUnless, s.prohibitedIf, s.prohibitedUnless, s.acceptedIf, s.declinedIf].map((rule) =>
    across(rule("a", "b", [1, "a"])),
  ),
  ...[s.requiredWith, s.requiredWithAll, s.requiredWithout, s.requiredWithoutAll].map((rule) =>
    across(rule("a", ["b", "c"])),
  ),
  Node,
  Nested,
  s.object({ a: s.optional(Nested, 1), b: s.optional(Nested) }),
];
const DRAFTS_ONLY = [
  ...unicodeRules.map((rule) => s.string(rule)),
  s.tuple([s.number(), s.optional(s.string())]),
  s.tuple([s.optional(s.string()), s.number()]),
  s.record(s.string(s.pattern(/a/)), s.number()),
];

const SAMPLES = [
  "#abc",
  "123e4567-e89b-42d3-a456-426614174000",
  "01ARZ3NDEKTSV4RRFFQ69G5FAV",
  "00:1A:2B:3C:4D:5E",
  "192.0.2.1",
  "2001:db8::1",
  "a@example.com",
  "https://example.com/a",
  "ftp://example.com",
  "2032-02-29",
  "2031-02-29",
  "2030-12-31T14:30:00Z",
  "PT1H",
  "YQ==",
  "yes",
  "12",
];
const scalar = fc.constantFrom(null, true, false, 0, 1, 1, 2, 3, -1, -0.5, 1.5, 0.25, "", " ", "a", "b");
const text = fc.string({ unit: fc.constantFrom(..."aabB1 .-$é😀\n\u200b"), maxLength: 5 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, { arbitrary: scalar, weight: 4 }, tie("list"), tie("object")),
  list: fc.array(tie("value"), { maxLength: 3 }),
  object: fc.dictionary(fc.constantFrom("a", "a", "b", "c"), tie("value"), { maxKeys: 3, noNullPrototype: true }),
}));
const inputs = [...SAMPLES, ...fc.sample(text, seeded(600)), ...fc.sample(value, seeded(3000))];

describe.each(TARGETS)("%s", (target) => {
  const schemas = target === "openapi-3.0" ? EVERYWHERE : [...EVERYWHERE, ...DRAFTS_ONLY];

  test.each(schemas.map((schema, index) => [index, schema]))("Ajv agrees with validate on schema %i", (_, schema) => {
    const [accepts, describes] = [checker(schema, { target }), checker(schema, { target, io: "output" })];
    const results = inputs.map((input) => ({ input, ...s.validate(schema, input) }));
    expect(results.find(({ input, ok }) => ok !== accepts(input))).toBeUndefined();
    expect(results.find(({ ok, value }) => ok && !describes(JSON.parse(JSON.stringify(value))))).toBeUndefined();
    expect(new Set(results.map(({ ok }) => ok)).size).toBe(2);
  });

  test("Ajv agrees with validate on generated schemas", () => {
    const { schema } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...schemas),
        tie("schema").map((inner) => s.nullable(inner)),
        tie("schema").map((inner) => s.array(inner)),
        fc.tuple(tie("schema"), tie("schema")).map((options) => s.union(options)),
        fc.tuple(tie("schema"), tie("schema")).map(([a, b]) => s.object({ a, b: s.optional(b) })),
      ),
    }));
    const some = inputs.filter((_, index) => index % 5 === 0);
    const agrees = (each) => {
      const accepts = checker(each, { target });
      return some.every((input) => accepts(input) === s.is(each, input));
    };
    fc.assert(fc.property(schema, agrees), seeded(80));
  });

  test("the problem schema fits real replies, and not the wire format", () => {
    const fits = checker(problemSchema(), { target });
    const t = localizer.for("de");
    fc.assert(
      fc.property(tree, (errors) => fits(JSON.parse(JSON.stringify(s.toProblem(errors, t))))),
      seeded(100),
    );
    expect(fits(s.serialize(s.errorAt("a", s.issue("required")), t))).toBe(false);
  });
});

test("the everyday field reads as expected", () => {
  expect(toJsonSchema(s.string(s.minLength(3), s.email()), { target: "openapi-3.0" })).toEqual({
    type: "string",
    minLength: 3,
    format: "email",
  });
});

test("a default is optional in the input and required in the output", () => {
  const schema = s.object({ a: s.optional(s.number(), 1), at: s.optional(s.date()) });
  expect(toJsonSchema(schema, { unsupported: "omit" }).properties).toEqual({
    a: { type: "number", default: 1 },
    at: {},
  });
  expect(toJsonSchema(schema, { io: "output" })).toMatchObject({
    required: ["a"],
    properties: { at: { format: "date-time" } },
  });
});

test("the option unknownKeys opens objects without a rule of their own", () => {
  expect(toJsonSchema(s.object({}), { unknownKeys: "strip" })).not.toHaveProperty("additionalProperties");
  expect(toJsonSchema(s.object({}), { unknownKeys: "strip", io: "output" }).additionalProperties).toBe(false);
});

test.each([
  [s.string(s.pattern(/a/i)), "the rule pattern"],
  [s.string(s.pattern(new RegExp(`\\p{${"L"}}`))), "the rule pattern"],
  [s.string(s.maxLength(3, { unit: "bytes" })), "the rule max-length"],
  [s.string(s.trim(), s.email()), "the rule email"],
  [s.string(s.toUpperCase(), s.maxLength(3)), "the rule max-length"],
  [s.string(s.iban()), "the rule iban"],
  [s.string(s.minDuration(1)), "the rule min-duration"],
  [s.string(s.custom(() => {})), "the rule custom"],
  [s.number(s.defineRule("min", { min: 1 }, () => true)), "the rule min"],
  [s.number(s.max(9007199254740993n)), "the rule max"],
  [s.array(s.string(s.trim()), s.unique()), "the rule unique"],
  [s.array(s.object({}), s.unique("id")), "the rule unique"],
  [s.object({ a: s.optional(s.number(), 1) }, s.minProperties(1)), "the rule min-properties"],
  [across(s.same("a", "b")), "the rule same"],
  [s.transform(s.string(), Number, s.min(1)), "the rule min"],
  [s.transform(s.string(), Number), "the output of a transform", { io: "output" }],
  [s.record(s.string(s.trim()), s.number()), "a key that is cleaned or transformed"],
  [s.bigint(), "the type bigint"],
  [s.date(), "the type date"],
  [s.literal(1n), "an option that JSON lacks"],
  [s.tuple([s.string(), s.number()]), "a tuple of different items", { target: "openapi-3.0" }],
  [s.string(s.alpha()), "the rule alpha", { target: "openapi-3.0" }],
  [s.record(s.string(s.minLength(1)), s.number()), "a rule on keys", { target: "openapi-3.0" }],
])("what cannot be expressed is named, or left out: %#", (inner, what, options) => {
  const schema = s.object({ rows: s.array(s.object({ field: inner })) });
  expect(() => toJsonSchema(schema, options)).toThrow(`cannot express ${what} at rows.*.field`);
  const accepts = checker(inner, { target: TARGETS[0], ...options, unsupported: "omit" });
  expect(inputs.find((input) => s.is(inner, input) && !accepts(input))).toBeUndefined();
});

test("assumeClean exports the rules after cleaning", () => {
  expect(toJsonSchema(s.string(s.trim(), s.minLength(3), s.email()), { assumeClean: true })).toMatchObject({
    minLength: 3,
    format: "email",
  });
});

test("mistakes are clear", () => {
  const endless = () => s.object({ next: s.lazy(() => endless()) });
  expect(() => toJsonSchema(endless())).toThrow(/without end/);
  expect(() => toJsonSchema(s.string(), { target: "draft-04" })).toThrow(/target must be one of/);
  expect(() => toJsonSchema({})).toThrow(/expected a schema/);
  expect(() => toComponents({ "a b": s.string() })).toThrow(/name of an OpenAPI component/);
});

test("components refer to each other by name", () => {
  const schemas = toComponents(
    { Page: s.object({ root: Node, list: Nested }), Node: compile(Node) },
    { target: "openapi-3.0" },
  );
  expect(schemas.Page.properties).toEqual({
    root: { $ref: "#/components/schemas/Node" },
    list: { $ref: "#/components/schemas/Page1" },
  });
  const readable = Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, fromOpenApi(schema)]));
  const accepts = old.compile({ $ref: "#/components/schemas/Page", components: { schemas: readable } });
  expect([accepts({ root: { b: { a: 1 } }, list: [[1]] }), accepts({ root: { b: { a: "" } }, list: 1 })]).toEqual([
    true,
    false,
  ]);
});

const german = localizer.for("de");
const WRAPPERS = {
  compile,
  withJsonSchema: (schema) => withJsonSchema(schema, { assumeClean: true }),
  withMessages: (schema) => s.withMessages(schema, german, { context: "taken" }),
};
const ORDERS = Object.keys(WRAPPERS).flatMap((first, _, names) => {
  const [second, third] = names.filter((name) => name !== first);
  return [
    [first, second, third],
    [first, third, second],
  ];
});

test.each(ORDERS)("Standard JSON Schema holds after %s, %s and %s", (...order) => {
  const fromContext = s.custom((_, { context }) => s.issue(context));
  const plain = s.object({ a: s.optional(s.string(s.trim(), s.maxLength(3), fromContext), "x") });
  const { jsonSchema, validate } = order.reduce((schema, name) => WRAPPERS[name](schema), plain)["~standard"];
  expect(validate({}).issues[0].message).toBe("Schon vergeben.");
  const libraryOptions = { unsupported: "omit" };
  for (const io of ["input", "output"]) {
    expect(jsonSchema[io]({ target: "draft-07", libraryOptions })).toEqual(
      toJsonSchema(plain, { target: "draft-07", io, assumeClean: true, ...libraryOptions }),
    );
  }
  expect(() => jsonSchema.input({ target: "draft-07" })).toThrow(/the rule custom/);
  expect(plain["~standard"]).not.toHaveProperty("jsonSchema");
});
