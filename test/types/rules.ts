import * as s from "saywhy";
import { expectTypeOf } from "vitest";
import { constraint } from "../../src/rules/constraint";

const shape = {
  kind: s.oneOf(["firm", "person"]),
  vat: s.optional(s.string()),
  from: s.date(),
  to: s.date(),
  tags: s.array(s.string()),
};
s.object(
  shape,
  s.requiredIf("vat", "kind", "firm"),
  s.prohibitedUnless("vat", "kind", ["firm"]),
  s.requiredWith("vat", ["from", "to"]),
  s.greaterThan("to", "from"),
  s.inField("kind", "tags"),
  s.minProperties(1),
);
// @ts-expect-error: no such field
s.object(shape, s.same("vat", "tav"));
// @ts-expect-error: no such option
s.object(shape, s.requiredIf("vat", "kind", "club"));
// @ts-expect-error: lists have no order
s.object(shape, s.lessThan("tags", "from"));
// @ts-expect-error: not a list
s.object(shape, s.inField("kind", "vat"));

const Row = s.object({ id: s.number() });
s.array(
  Row,
  s.unique("id"),
  s.unique((row) => row.id.toFixed()),
  s.unique({ message: "Once." }),
);
s.set(s.string(), s.minItems(1), s.includes("a"));
// @ts-expect-error: no such key
s.array(Row, s.unique("name"));
// @ts-expect-error: another type
s.array(s.string(), s.includes(1));
// @ts-expect-error: another type
s.number(s.equals("1"));
// @ts-expect-error: not a file
s.string(s.maxFileSize(1));
// @ts-expect-error: not a time
s.number(s.before("2030-01-01"));

declare const issue: s.Issue;
if (s.hasCode(issue, "unique")) expectTypeOf(issue.params.positions).toEqualTypeOf<readonly number[]>();

const always = { when: "always" } as const;
s.set(
  Row,
  s.custom((rows) => void expectTypeOf(rows).toEqualTypeOf<Set<{ id?: number } | undefined>>(), always),
);
s.map(
  s.string(),
  s.number(),
  s.custom((counts) => void expectTypeOf(counts).toEqualTypeOf<Map<string, number | undefined>>(), always),
);

const maybe = s.optional(s.number());
const Point = s.tuple([maybe, s.number(), s.optional(s.number(), 0), maybe]);
expectTypeOf<s.InferInput<typeof Point>>().toEqualTypeOf<
  [number | undefined, number, (number | undefined)?, (number | undefined)?]
>();
expectTypeOf<s.Infer<typeof Point>>().toEqualTypeOf<[number | undefined, number, number, (number | undefined)?]>();
expectTypeOf(s.parse(s.tuple([s.unknown(), s.optional(s.unknown())]), 0)).toEqualTypeOf<[unknown, unknown?]>();

const Loose = s.object({
  a: s.nullable(s.unknown()),
  b: s.lazy(() => s.unknown()),
  c: s.union([s.string(), s.unknown()]),
  d: s.transform(s.unknown(), (value) => value),
  e: s.nullable(s.optional(s.unknown())),
  f: s.union([s.unknown(), maybe]),
});
type Present = { a: unknown; b: unknown; c: unknown; e?: unknown; f?: unknown };
expectTypeOf<s.InferInput<typeof Loose>>().branded.toEqualTypeOf<Present & { d: unknown }>();
expectTypeOf<s.Infer<typeof Loose>>().branded.toEqualTypeOf<Present & { d?: unknown }>();

s.string(s.timeOfDay(), s.before("17:00"), s.past({ orToday: true }));
s.date(s.future({ message: ({ orToday }) => (orToday ? "From today." : "From tomorrow.") }));
s.number(s.min(9.9, { currency: "EUR" }), s.between(1, 31.5, { unit: "kilogram" }));
s.array(Row, s.unique("id", { onRows: true, message: ({ first }) => `As in row ${first.toFixed()}.` }));
s.array(Row, s.unique("id", { message: ({ positions }) => positions.join() }));
s.array(Row, s.unique({ message: ({ positions }) => positions.join() }));
// @ts-expect-error: not a time
s.number(s.past());

// A built-in rule's code and params are checked against each other.
const holds = () => true;
constraint("min", { min: 1n }, holds, undefined);
// @ts-expect-error: no such code
constraint("mim", { min: 1 }, holds, undefined);
// @ts-expect-error: another code's param
constraint("min", { max: 1 }, holds, undefined);
// @ts-expect-error: another type
constraint("min", { min: "1" }, holds, undefined);
// @ts-expect-error: it has no params
constraint("positive", { min: 1 }, holds, undefined);
