import { fromJoi } from "saywhy/interop";
import { SIZES } from "./order.js";

export const viaJoi = (schema, input, options) =>
  fromJoi(schema.validate(input, { abortEarly: false }).error, input, options);

const field = (key) => `{"kind":"field","value":"${key}"}`;
const others = (...keys) => `{"others":[${keys.map(field)}]}`;
const EPOCH = '{"limit":{"kind":"instant","value":"1970-01-01T00:00:00.000Z"}}';

export function joi(J) {
  const [text, number] = [J.string().strict(), J.number().strict()];
  const group = J.object({ a: J.any(), b: J.any(), c: J.any() });
  const size = J.valid(...SIZES);
  const types = [...Object.values(J.types()), J.binary()];
  return {
    errorsOf: viaJoi,
    // The formats of a date are words for another message.
    kinds: [...new Set(types.flatMap((type) => Object.keys(type._definition.messages)))].filter(
      (kind) => !/^date\.format\./.test(kind),
    ),
    withoutCounterpart: `any.custom any.default any.failover any.ref alternatives.all alternatives.any alternatives.one
      array.excludes array.hasKnown array.hasUnknown array.includes array.includesRequiredBoth
      array.includesRequiredKnowns array.includesRequiredUnknowns array.sort array.sort.mismatching
      array.sort.unsupported object.assert object.pattern.match object.refType object.regex object.rename.multiple
      object.rename.override object.rename.proto object.schema function.arity function.class function.maxArity
      function.minArity string.dataUri string.hex string.hexAlign string.normalize string.token string.trim
      string.uriRelativeOnly symbol.map`,
    cases: [
      ["any.required", () => J.object({ a: J.required() }), {}, { a: ["required"] }],
      ["any.unknown", () => J.forbidden(), 1, "prohibited"],
      ["any.only", () => text.valid("a", "b"), 1, 'one-of {"options":["a","b"]}'],
      ["any.only", () => text.valid("a", "b"), "", "required"],
      ["any.only", () => group.keys({ b: J.ref("a") }), { a: 1, b: 2 }, { b: [`same {"other":${field("a")}}`] }],
      [
        "any.only",
        () => group.keys({ b: J.valid(J.in("a")) }),
        { a: [1], b: 2 },
        { b: [`in-field {"listField":${field("a")}}`] },
      ],
      [
        "any.only",
        () => J.object({ a: J.any(), b: { c: J.ref("...a") } }),
        { a: 1, b: { c: 2 } },
        { "b.c": ["invalid"] },
      ],
      ["any.invalid", () => J.invalid("a"), "a", 'not-one-of {"options":["a"]}'],
      ["alternatives.types", () => J.alternatives(text, number), true, 'type {"expected":["string","number"]}'],
      ["alternatives.match", () => J.alternatives(text.email(), text.uri()), "a", "email"],
      [
        "alternatives.match",
        () => J.alternatives({ kind: "a", x: J.required() }, { kind: "b", y: J.required() }),
        { kind: "a" },
        { x: ["required"] },
      ],
      ["array.base", () => J.array(), 1, 'type {"expected":"array"}'],
      ["array.length", () => J.array().length(1), [], 'item-count {"count":1}'],
      ["array.max", () => J.array().max(0), [1], 'max-items {"max":0}'],
      ["array.min", () => J.array().min(1), [], 'min-items {"min":1}'],
      ["array.orderedLength", () => J.array().ordered(number), [1, 2], 'max-items {"max":1}'],
      ["array.sparse", () => J.array().items(number), [undefined], { 0: ["required"] }],
      ["array.unique", () => J.array().unique(), [1, 2, 1], 'unique {"positions":[1,3]}'],
      ["array.unique", () => J.array().unique("a"), [{ a: 1 }, { a: 1 }], { "1.a": ['unique-row {"first":1}'] }],
      ["binary.base", () => J.binary(), 1, 'type {"expected":"instance"}'],
      ["binary.length", () => J.binary().length(2), "a", 'length {"length":2,"unit":"bytes"}'],
      ["binary.max", () => J.binary().max(0), "a", 'max-length {"max":0,"unit":"bytes"}'],
      ["binary.min", () => J.binary().min(2), "a", 'min-length {"min":2,"unit":"bytes"}'],
      ["boolean.base", () => J.boolean(), 1, 'type {"expected":"boolean"}'],
      ["date.base", () => J.date(), "?", 'type {"expected":"date"}'],
      ["date.format", () => J.date().iso(), "?", "iso-date"],
      ["date.greater", () => J.date().greater("now"), 0, "must-be-future"],
      ["date.less", () => J.date().less(new Date(0)), 0, `before ${EPOCH}`],
      ["date.max", () => J.date().max(new Date(0)), 1, `on-or-before ${EPOCH}`],
      [
        "date.min",
        () => group.keys({ a: J.date(), b: J.date().min(J.ref("a")) }),
        { a: 2, b: 1 },
        { b: [`greater-or-equal {"other":${field("a")},"type":"date"}`] },
      ],
      [
        "link.maxRecursion",
        () => J.object({ a: J.link("#node").maxRecursion(1) }).id("node"),
        { a: { a: {} } },
        { "a.a": ['too-deep {"max":1}'] },
      ],
      ["number.base", () => number, "a", 'type {"expected":"number"}'],
      ["number.greater", () => number.greater(1), 1, 'exclusive-min {"min":1}'],
      ["number.infinity", () => number, Infinity, 'type {"expected":"number"}'],
      ["number.integer", () => number.integer(), 0.5, "integer"],
      ["number.less", () => number.less(1), 1, 'exclusive-max {"max":1}'],
      ["number.max", () => number.max(0), 1, 'max {"max":0}'],
      ["number.min", () => number.min(2), 1, 'min {"min":2}'],
      ["number.multiple", () => number.multiple(2), 1, 'multiple-of {"step":2}'],
      ["number.negative", () => number.negative(), 1, "negative"],
      ["number.port", () => number.port(), -1, 'between {"min":0,"max":65535}'],
      ["number.positive", () => number.positive(), 0, "positive"],
      ["number.precision", () => number.precision(1), 0.25, 'decimal-places {"max":1}'],
      ["number.unsafe", () => number, 2 ** 60, 'max {"max":9007199254740991}'],
      ["object.and", () => group.and("a", "b"), { a: 1 }, { b: [`required-with ${others("a")}`] }],
      ["object.base", () => group, 1, 'type {"expected":"object"}'],
      ["object.instance", () => J.object().instance(File), {}, 'type {"expected":"file"}'],
      ["object.length", () => group.length(1), {}, 'min-properties {"min":1}'],
      ["object.max", () => group.max(0), { a: 1 }, 'max-properties {"max":0}'],
      ["object.min", () => group.min(1), {}, 'min-properties {"min":1}'],
      ["object.missing", () => group.or("a", "b", "c"), {}, { a: [`required-without-all ${others("b", "c")}`] }],
      [
        "object.nand",
        () => group.nand("a", "b", "c"),
        { a: 1, b: 1, c: 1 },
        { c: [`prohibited-with ${others("a", "b")}`] },
      ],
      ["object.oxor", () => group.oxor("a", "b", "c"), { b: 1, c: 1 }, { c: [`prohibited-with ${others("b")}`] }],
      ["object.unknown", () => group, { d: 1 }, { d: ["unknown-key"] }],
      ["object.with", () => group.with("a", "b"), { a: 1 }, { b: [`required-with ${others("a")}`] }],
      ["object.without", () => group.without("a", "b"), { a: 1, b: 1 }, { b: [`prohibited-with ${others("a")}`] }],
      ["object.xor", () => group.xor("a", "b"), { a: 1, b: 1 }, { b: [`prohibited-with ${others("a")}`] }],
      ["string.alphanum", () => text.alphanum(), "?", 'alphanumeric {"ascii":true}'],
      ["string.base", () => text, 1, 'type {"expected":"string"}'],
      ["string.base64", () => text.base64(), "?", "base64"],
      ["string.creditCard", () => text.creditCard(), "?", "credit-card"],
      ["string.domain", () => text.domain(), "?", "hostname"],
      ["string.email", () => text.email(), "?", "email"],
      ["string.empty", () => text.min(2), "", "required"],
      ["string.guid", () => text.guid(), "?", "uuid"],
      ["string.hostname", () => text.hostname(), "?", "hostname"],
      ["string.ip", () => text.ip(), "?", "ip"],
      ["string.ipVersion", () => text.ip({ version: "ipv6" }), "?", "ipv6"],
      ["string.isoDate", () => text.isoDate(), "?", "iso-date"],
      ["string.isoDuration", () => text.isoDuration(), "?", "iso-duration"],
      ["string.length", () => text.length(2), "?", 'length {"length":2}'],
      ["string.lowercase", () => text.lowercase(), "A", "lowercase"],
      ["string.max", () => text.max(1, "utf8"), "é", 'max-length {"max":1,"unit":"bytes"}'],
      ["string.min", () => text.min(2), "?", 'min-length {"min":2}'],
      ["string.pattern.base", () => text.pattern(/a/), "?", 'pattern {"regex":"a"}'],
      ["string.pattern.name", () => text.pattern(/a/, "A"), "?", 'pattern {"regex":"a"}'],
      ["string.pattern.invert.base", () => text.pattern(/a/, { invert: true }), "a", 'not-pattern {"regex":"a"}'],
      [
        "string.pattern.invert.name",
        () => text.pattern(/a/, { invert: true, name: "A" }),
        "a",
        'not-pattern {"regex":"a"}',
      ],
      ["string.uppercase", () => text.uppercase(), "a", "uppercase"],
      ["string.uri", () => text.uri(), "?", "uri"],
      [
        "string.uriCustomScheme",
        () => text.uri({ scheme: ["ftp", /wss?/] }),
        "?",
        'url {"schemes":["ftp","ws","wss"]}',
      ],
      ["symbol.base", () => J.symbol(), 1, 'type {"expected":"instance"}'],
    ],
    // It takes an overflow of the stack to raise it.
    isMapped: (type) =>
      type === "link.depth" &&
      fromJoi({ message: "", details: [{ type, message: "", path: [] }] }).errors[0].code === "too-complex",
    order: J.object({
      name: J.string().min(5),
      email: J.string().email(),
      note: J.string().max(9).optional(),
      gift: J.boolean(),
      terms: J.boolean().valid(true),
      tags: J.array().items(size.optional()),
      lines: J.array()
        .items(J.object({ size, quantity: J.number().integer().positive().max(2200) }))
        .min(2),
      payment: J.object({
        method: J.valid("card", "cash"),
        // biome-ignore lint/suspicious/noThenProperty: it is the name of an option of Joi
        holder: J.when("method", { is: "card", then: J.string().max(8), otherwise: J.optional() }),
      }),
    }).prefs({ presence: "required" }),
  };
}
