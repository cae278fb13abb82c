import { fromAjv } from "saywhy/interop";
import { SIZES } from "./order.js";

const closed = (properties, optional = {}) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
  additionalProperties: false,
});
const others = '{"others":[{"kind":"field","value":"a"}]}';
const [a, b] = [{ required: ["a"] }, { required: ["b"] }];

export function ajv(Ajv2020, addFormats) {
  const instance = addFormats(new Ajv2020({ allErrors: true, verbose: true, strict: false, discriminator: true }));
  const cases = [
    [{ type: "string" }, 1, 'type {"expected":"string"}'],
    [{ const: 1 }, 2, 'one-of {"options":[1]}'],
    [{ enum: [1, 3] }, 2, 'one-of {"options":[1,3]}'],
    [{ minimum: 2 }, 1, 'min {"min":2}'],
    [{ maximum: 0 }, 1, 'max {"max":0}'],
    [{ exclusiveMinimum: 1 }, 1, 'exclusive-min {"min":1}'],
    [{ exclusiveMaximum: 1 }, 1, 'exclusive-max {"max":1}'],
    [{ multipleOf: 2 }, 1, 'multiple-of {"step":2}'],
    [{ minLength: 2 }, "a", 'min-length {"min":2}'],
    [{ maxLength: 0 }, "a", 'max-length {"max":0}'],
    [{ pattern: "b" }, "a", 'pattern {"regex":"b"}'],
    [{ format: "email" }, "a", "email"],
    ...Object.entries({
      Minimum: "on-or-after",
      ExclusiveMinimum: "after",
      Maximum: "on-or-before",
      ExclusiveMaximum: "before",
    }).map(([name, code]) => [
      { [`format${name}`]: "2030-01-01", format: "date", type: "string" },
      code.endsWith("after") ? "2020-01-01" : "2040-01-01",
      `${code} {"limit":{"kind":"date","value":"2030-01-01"}}`,
    ]),
    [{ minItems: 1 }, [], 'min-items {"min":1}'],
    [{ maxItems: 0 }, [1], 'max-items {"max":0}'],
    [{ items: false, prefixItems: [{}] }, [1, 2], 'max-items {"max":1}'],
    [{ unevaluatedItems: false }, [1], 'max-items {"max":0}'],
    [{ uniqueItems: true }, [1, 1], 'unique {"positions":[1,2]}'],
    [{ contains: { const: 2 } }, [1], 'includes {"item":2}'],
    [{ minProperties: 1 }, {}, 'min-properties {"min":1}'],
    [{ maxProperties: 0 }, { a: 1 }, 'max-properties {"max":0}'],
    [a, {}, { a: ["required"] }],
    [{ dependencies: { a: ["b"] } }, { a: 1 }, { b: [`required-with ${others}`] }],
    [{ dependentRequired: { a: ["b"] } }, { a: 1 }, { b: [`required-with ${others}`] }],
    [{ additionalProperties: false }, { a: 1 }, { a: ["unknown-key"] }],
    [{ unevaluatedProperties: false }, { a: 1 }, { a: ["unknown-key"] }],
    [{ propertyNames: { minLength: 2 } }, { a: 1 }, { a: ['min-length {"min":2,"isKey":true}'] }],
    [{ if: a, else: b }, {}, { b: ["required"] }],
    [{ anyOf: [b, a] }, {}, { b: [`required-without-all ${others}`] }],
    [{ oneOf: [b, a] }, {}, { b: [`required-without-all ${others}`] }],
    [{ oneOf: [a, b] }, { a: 1, b: 1 }, { b: [`prohibited-with ${others}`] }],
    [{ not: { required: ["a", "b"] } }, { a: 1, b: 1 }, { b: [`prohibited-with ${others}`] }],
    [
      { not: { anyOf: [{ required: ["c", "b"] }, { required: ["a", "b"] }] } },
      { a: 1, b: 1 },
      { b: [`prohibited-with ${others}`] },
    ],
    [{ not: a }, { a: 1 }, { a: ["prohibited"] }],
    [
      { discriminator: { propertyName: "a" }, type: "object", oneOf: [closed({ a: { const: "x" } })] },
      { a: "y" },
      { a: ['one-of {"options":["x"]}'] },
    ],
  ];
  const size = { enum: SIZES };
  return {
    errorsOf(schema, input, options) {
      instance.validate(schema, input);
      return fromAjv(instance.errors, input, options);
    },
    kinds: [
      "type",
      ...Object.keys(instance.RULES.all).filter((keyword) => instance.RULES.all[keyword].definition?.error),
    ],
    withoutCounterpart: "",
    cases: cases.map(([schema, ...rest]) => [Object.keys(schema)[0], () => schema, ...rest]),
    isAdoptable: false,
    order: closed(
      {
        name: { type: "string", minLength: 5 },
        email: { type: "string", format: "email" },
        gift: { type: "boolean" },
        terms: { const: true },
        tags: { type: "array", items: size },
        lines: {
          type: "array",
          minItems: 2,
          items: closed({ size, quantity: { type: "integer", exclusiveMinimum: 0, maximum: 2200 } }),
        },
        payment: {
          type: "object",
          discriminator: { propertyName: "method" },
          oneOf: [
            closed({ method: { const: "card" }, holder: { type: "string", maxLength: 8 } }),
            closed({ method: { const: "cash" } }),
          ],
        },
      },
      { note: { type: "string", maxLength: 9 } },
    ),
  };
}
