// Runs of schemas by themselves. Each scene is an error tree.
import * as s from "saywhy";

export const failing = (schema, input, options) => s.validate(schema, input, options).errors;
export const field = (schema, input) => failing(s.object({ a: schema }), { a: input });

export const SIZES = ["S", "M", "L"];
export const ELEVEN = Array.from({ length: 11 }, (_, index) => index + 1);

/** A field of each control but text. */
export const CONTROLS = [
  s.oneOf(SIZES),
  s.array(s.oneOf(SIZES)),
  s.file(),
  s.array(s.file()),
  s.date(),
  s.string(s.timeOfDay()),
  s.array(s.string()),
  s.boolean(s.accepted()),
  s.boolean(),
];

const Nested = s.array(s.lazy(() => Nested));

export const ofSchemas = () => [
  failing(s.unknown(s.custom(() => s.issue("invalid"))), 1),
  ...[s.string(), ...CONTROLS].map((schema) => field(schema)),
  field(s.optional(s.string()), null),
  field(s.string(), 1),
  field(s.number(), "a"),
  field(s.boolean(), "a"),
  field(s.file(), "a"),
  field(s.union([s.string(), s.number()]), true),
  field(s.union([s.number(), s.oneOf(["S", "M"])]), true),
  ...[SIZES, ["S"], ELEVEN].map((options) => field(s.oneOf(options), "a")),
  failing(s.object({}), { a: 1 }),
  failing(s.array(s.string()), Array(1001).fill(1)),
  failing(Nested, JSON.parse("[".repeat(300) + "]".repeat(300))),
];
