import { fromYup } from "saywhy/interop";
import { SIZES } from "./order.js";
import { allIn } from "./suite.js";

export function viaYup(schema, input, options) {
  try {
    schema.validateSync(input, { abortEarly: false });
  } catch (error) {
    return fromYup(error, input, { schema, ...options });
  }
}

const other = (key) => `{"other":{"kind":"field","value":"${key}"}}`;

/** `source` is the library's bundle, whose default messages are its list. */
export function yup(y, source) {
  const messages = source.slice(source.indexOf("let mixed = {"), source.indexOf("var locale ="));
  const text = y.string().strict();
  const size = y.string().oneOf(SIZES).required();
  return {
    errorsOf: viaYup,
    kinds: messages
      .split(/^let /m)
      .flatMap((group) => allIn(group, /^ {2}(\w+):/gm).map((name) => `${/^\w+/.exec(group)}.${name}`)),
    withoutCounterpart: "mixed.default string.trim",
    cases: [
      ["mixed.required", () => y.string().required().email().min(2), "", "required"],
      ["mixed.required", () => y.number().required(), "", "required"],
      [
        "mixed.defined",
        () => y.object({ "a.b": y.array(y.string().defined()) }),
        { "a.b": [undefined] },
        { '["a.b"].0': ["required"] },
      ],
      ["mixed.notNull", () => y.string(), null, "required"],
      ["mixed.oneOf", () => y.string().oneOf(["a", "b"]), "c", 'one-of {"options":["a","b"]}'],
      ["mixed.oneOf", () => y.boolean().oneOf([true]), false, "accepted"],
      [
        "mixed.oneOf",
        () => y.object({ a: text, b: text.nullable().oneOf([y.ref("a"), null]) }),
        { a: "x", b: "y" },
        { b: [`same ${other("a")}`] },
      ],
      ["mixed.notOneOf", () => text.notOneOf(["a"]), "a", 'not-one-of {"options":["a"]}'],
      [
        "mixed.notOneOf",
        () => y.object({ a: text, b: text.notOneOf([y.ref("a")]) }),
        { a: "x", b: "x" },
        { b: [`different ${other("a")}`] },
      ],
      ["mixed.notType", () => y.number(), "a", 'type {"expected":"number"}'],
      ["string.length", () => text.length(2), "a", 'length {"length":2}'],
      ["string.min", () => text.min(2), "a", 'min-length {"min":2}'],
      ["string.max", () => text.max(0), "a", 'max-length {"max":0}'],
      ["string.matches", () => text.matches(/b/i), "a", 'pattern {"regex":"b","flags":"i"}'],
      ["string.email", () => text.email(), "a", "email"],
      ["string.url", () => text.url(), "a", "url"],
      ["string.uuid", () => text.uuid(), "a", "uuid"],
      ["string.datetime", () => text.datetime(), "a", "iso-date-time"],
      ["string.datetime_precision", () => text.datetime({ precision: 3 }), "a", "iso-date-time"],
      ["string.datetime_offset", () => text.datetime(), "2030-01-01T00:00:00+01:00", "iso-date-time"],
      ["string.lowercase", () => text.lowercase(), "aB", "lowercase"],
      ["string.uppercase", () => text.uppercase(), "aB", "uppercase"],
      ["number.min", () => y.number().min(2), 1, 'min {"min":2}'],
      ["number.max", () => y.number().max(0), 1, 'max {"max":0}'],
      ["number.lessThan", () => y.number().lessThan(1), 1, 'exclusive-max {"max":1}'],
      ["number.moreThan", () => y.number().moreThan(1), 1, 'exclusive-min {"min":1}'],
      ["number.positive", () => y.number().positive(), 0, "positive"],
      ["number.negative", () => y.number().negative(), 0, "negative"],
      ["number.integer", () => y.number().integer(), 0.5, "integer"],
      [
        "date.min",
        () => y.date().min("2030-01-01"),
        new Date(0),
        'on-or-after {"limit":{"kind":"date","value":"2030-01-01"}}',
      ],
      [
        "date.max",
        () => y.date().max(new Date(0)),
        new Date(1),
        'on-or-before {"limit":{"kind":"instant","value":"1970-01-01T00:00:00.000Z"}}',
      ],
      ["boolean.isValue", () => y.boolean().isFalse(), true, "declined"],
      [
        "object.noUnknown",
        () => y.object({ a: text }).noUnknown().strict(),
        { a: "", "b, c": 1 },
        { "b, c": ["unknown-key"] },
      ],
      ["object.exact", () => y.object({ a: text }).exact(), { b: 1, c: 1 }, { b: ["unknown-key"], c: ["unknown-key"] }],
      [
        "number.max",
        () => y.object({ a: y.number(), b: y.number().max(y.ref("a")) }),
        { a: 1, b: 2 },
        { b: ['less-or-equal {"other":{"kind":"field","value":"a"},"type":"number"}'] },
      ],
      [
        "date.min",
        () => {
          const to = y.date().when("isRange", ([isRange], date) => (isRange === true ? date.min(y.ref("from")) : date));
          return y.array(y.object({ isRange: y.boolean(), from: y.date(), to }));
        },
        [{ isRange: "true", from: "2030-01-01", to: "2020-01-01" }],
        { "0.to": ['greater-or-equal {"other":{"kind":"field","value":"from"},"type":"date"}'] },
      ],
      ["array.min", () => y.array().min(1), [], 'min-items {"min":1}'],
      ["array.max", () => y.array().max(0), [1], 'max-items {"max":0}'],
      ["array.length", () => y.array().length(2), [1], 'item-count {"count":2}'],
      ["tuple.notType", () => y.tuple([text]), [], 'item-count {"count":1}'],
    ],
    order: y
      .object({
        name: y.string().required().min(5),
        email: y.string().required().email(),
        note: y.string().max(9),
        gift: y.boolean().required(),
        terms: y.boolean().required().isTrue(),
        tags: y.array(size).required(),
        lines: y
          .array(y.object({ size, quantity: y.number().required().integer().positive().max(2200) }))
          .required()
          .min(2),
        payment: y
          .object({
            method: y.string().oneOf(["card", "cash"]).required(),
            holder: y
              .string()
              .when("method", ([method], holder) => (method === "card" ? holder.required().max(8) : holder)),
          })
          .required(),
      })
      .noUnknown()
      .strict(),
  };
}
