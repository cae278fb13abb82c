import { fromZod } from "saywhy/interop";
import { SIZES } from "./order.js";
import { allIn, areOurs } from "./suite.js";

const errorsOf = (schema, input, options) => fromZod(schema.safeParse(input).error, input, options);

/** In the calls that Zod 3 and 4 share. */
const orderIn = (z) =>
  z.strictObject({
    name: z.string().min(5),
    email: z.string().email(),
    note: z.string().max(9).optional(),
    gift: z.boolean(),
    terms: z.literal(true),
    tags: z.array(z.enum(SIZES)),
    lines: z.array(z.strictObject({ size: z.enum(SIZES), quantity: z.number().int().positive().max(2200) })).min(2),
    payment: z.discriminatedUnion("method", [
      z.strictObject({ method: z.literal("card"), holder: z.string().max(8) }),
      z.strictObject({ method: z.literal("cash") }),
    ]),
  });

const sharedCases = (z) => [
  ["invalid_type", () => z.string(), 1, 'type {"expected":"string"}'],
  ["invalid_type", () => z.number().int(), 1.5, "integer"],
  ["invalid_type", () => z.enum(["a | b", "c"]), 1, 'one-of {"options":["a | b","c"]}'],
  ["invalid_type", () => z.nativeEnum({ A: 1, B: 2 }), true, 'one-of {"options":[1,2]}'],
  ["invalid_type", () => z.instanceof(File), "a", 'type {"expected":"file"}'],
  ["invalid_type", () => z.object({ a: z.coerce.number() }), {}, { a: ["required"] }],
  ["too_small", () => z.number().gt(1), 1, 'exclusive-min {"min":1}'],
  ["too_small", () => z.string().length(2), "a", 'length {"length":2}'],
  ["too_small", () => z.bigint().min(5n), 1n, 'min {"min":{"kind":"bigint","value":"5"}}'],
  ["too_big", () => z.array(z.any()).max(0), [1], 'max-items {"max":0}'],
  [
    "too_big",
    () => z.date().max(new Date(0)),
    new Date(1),
    'on-or-before {"limit":{"kind":"instant","value":"1970-01-01T00:00:00.000Z"}}',
  ],
  ["not_multiple_of", () => z.number().multipleOf(5), 1, 'multiple-of {"step":5}'],
  ["unrecognized_keys", () => z.strictObject({}), { a: 1 }, { a: ["unknown-key"] }],
  [
    "invalid_union",
    () => z.array(z.union([z.string(), z.number()])),
    [true],
    { 0: ['type {"expected":["string","number"]}'] },
  ],
  [
    "invalid_union",
    () => z.object({ to: z.union([z.string(), z.object({ a: z.string() })]) }),
    { to: {} },
    { "to.a": ["required"] },
  ],
];

const probe = (issue) => areOurs(fromZod([{ path: [], message: "Invalid input", ...issue }]));

export function zod4(z, read) {
  const formats = /(?:FormatDictionary|Nouns) = \{(.*?)\}/s.exec(read("v4/locales/en.js"))[1].match(/\w+(?=: )/g);
  return {
    errorsOf,
    // A UUID of one version is reported as the format "uuid".
    kinds: [
      ...allIn(read("v4/core/errors.d.ts"), /readonly code: "(\w+)"/g),
      ...formats.filter((one) => !/^uuidv/.test(one)),
    ],
    isMapped: (format) => formats.includes(format) && probe({ code: "invalid_format", format, pattern: "/./" }),
    withoutCounterpart: "custom emoji nanoid cuid cuid2 xid ksuid cidrv4 cidrv6 base64url currency_code jwt",
    cases: [
      ...sharedCases(z),
      ["invalid_format", () => z.string().startsWith("a"), "b", 'starts-with {"prefix":"a"}'],
      ["invalid_value", () => z.literal("a"), "b", 'one-of {"options":["a"]}'],
      [
        "invalid_key",
        () => z.record(z.string().min(2), z.any()),
        { a: 1 },
        { a: ['min-length {"min":2,"isKey":true}'] },
      ],
      ["invalid_element", () => z.map(z.any(), z.string()), new Map([[{}, 1]]), 'type {"expected":"string"}'],
    ],
    order: orderIn(z),
    // Before 4.4 the issue does not name the tags.
    lacksFacts: z.core.version.minor < 4 ? ["an unknown tag"] : [],
  };
}

export function zod3(z, declarations) {
  const formats = /type StringValidation = ([^{;]*)/.exec(declarations)[1].match(/\w+/g);
  return {
    errorsOf,
    kinds: [...Object.keys(z.ZodIssueCode), ...formats],
    isMapped: (validation) => formats.includes(validation) && probe({ code: "invalid_string", validation }),
    withoutCounterpart: `custom invalid_arguments invalid_return_type invalid_intersection_types
      emoji nanoid cuid cuid2 cidr jwt base64url`,
    cases: [
      ...sharedCases(z),
      ["invalid_literal", () => z.literal("a"), "b", 'one-of {"options":["a"]}'],
      ["invalid_enum_value", () => z.enum(["a", "b"]), "c", 'one-of {"options":["a","b"]}'],
      [
        "invalid_union_discriminator",
        () => orderIn(z).shape.payment,
        { method: 1 },
        { method: ['one-of {"options":["card","cash"]}'] },
      ],
      ["invalid_date", () => z.date(), new Date(Number.NaN), 'type {"expected":"date"}'],
      ["invalid_string", () => z.string().startsWith("a"), "b", 'starts-with {"prefix":"a"}'],
      ["invalid_string", () => z.string().endsWith("a"), "b", 'ends-with {"suffix":"a"}'],
      ["invalid_string", () => z.string().includes("a"), "b", 'contains {"text":"a"}'],
      ["invalid_string", () => z.string().regex(/a/), "b", 'pattern {"regex":""}'],
      ["not_finite", () => z.number().finite(), Infinity, 'type {"expected":"number"}'],
    ],
    order: orderIn(z),
  };
}

export const zodMini = (z, classic) => ({
  ...classic,
  cases: [],
  isMapped: (kind) => classic.isMapped(kind) || classic.cases.some(([each]) => each === kind),
  order: z.strictObject({
    name: z.string().check(z.minLength(5)),
    email: z.email(),
    note: z.optional(z.string().check(z.maxLength(9))),
    gift: z.boolean(),
    terms: z.literal(true),
    tags: z.array(z.enum(SIZES)),
    lines: z
      .array(z.strictObject({ size: z.enum(SIZES), quantity: z.int().check(z.positive(), z.lte(2200)) }))
      .check(z.minLength(2)),
    payment: z.discriminatedUnion("method", [
      z.strictObject({ method: z.literal("card"), holder: z.string().check(z.maxLength(8)) }),
      z.strictObject({ method: z.literal("cash") }),
    ]),
  }),
});
