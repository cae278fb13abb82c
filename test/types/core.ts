import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { expectTypeOf } from "vitest";

enum Size {
  Small,
  Large = "large",
}

// Inference
const Team = s.object({
  name: s.string(s.trim(), s.minLength(3)),
  plan: s.optional(s.oneOf(["free", "pro"]), "free"),
  note: s.optional(s.nullable(s.string())),
  length: s.transform(s.string(), (text) => text.length, s.min(1)),
  members: s.array(
    s.object({ email: s.string(), age: s.optional(s.number(s.integer())) }),
    s.custom((members) => {
      expectTypeOf(members).toEqualTypeOf<{ email: string; age?: number | undefined }[]>();
    }),
    s.custom(
      (members) => {
        expectTypeOf(members[0]?.email).toEqualTypeOf<string | undefined>();
        // @ts-expect-error: an item may be unusable
        members.map((member) => member.email);
      },
      { when: "always" },
    ),
  ),
});
type Members = { email: string; age?: number | undefined }[];
expectTypeOf<s.Infer<typeof Team>>().toEqualTypeOf<{
  name: string;
  plan: "free" | "pro";
  note?: string | null | undefined;
  length: number;
  members: Members;
}>();
expectTypeOf<s.InferInput<typeof Team>>().toEqualTypeOf<{
  name: string;
  plan?: "free" | "pro" | undefined;
  note?: string | null | undefined;
  length: string;
  members: Members;
}>();
expectTypeOf(compile(Team)).toEqualTypeOf(Team);
expectTypeOf(Team).toExtend<StandardSchemaV1<s.InferInput<typeof Team>, s.Infer<typeof Team>>>();
expectTypeOf(s.parse(s.oneOf(Size), 0)).toEqualTypeOf<Size>();
expectTypeOf(s.parse(s.tuple([s.literal(1), s.bigint()]), 0)).toEqualTypeOf<[1, bigint]>();
expectTypeOf(s.parse(s.union([s.string(), s.date()]), 0)).toEqualTypeOf<string | Date>();
expectTypeOf(s.parse(s.record(s.string(), s.boolean()), 0)).toEqualTypeOf<Record<string, boolean>>();
expectTypeOf(s.parse(s.record(s.oneOf(["a"]), s.boolean()), 0)).toEqualTypeOf<{ a?: boolean }>();
expectTypeOf(s.parse(s.map(s.number(), s.set(s.instance(URL))), 0)).toEqualTypeOf<Map<number, Set<URL>>>();
expectTypeOf(s.parse(s.object({ a: s.unknown(), b: s.optional(s.unknown()) }), 0)).toEqualTypeOf<{
  a: unknown;
  b?: unknown;
}>();
expectTypeOf(s.parse(s.pick(Team, ["name"]), 0)).toEqualTypeOf<{ name: string }>();
expectTypeOf(s.parse(s.partial(s.pick(Team, ["plan"])), 0)).toEqualTypeOf<{ plan?: "free" | "pro" | undefined }>();
expectTypeOf(
  s.parse(s.extend(s.omit(s.object({ a: s.string(), b: s.string() }), ["b"]), { a: s.number() }), 0),
).toEqualTypeOf<{ a: number }>();

const Payment = s.variant("by", [
  s.object({ by: s.literal("card"), number: s.string() }),
  s.object({ by: s.literal("cash") }),
]);
expectTypeOf<s.Infer<typeof Payment>>().toEqualTypeOf<{ by: "card"; number: string } | { by: "cash" }>();

interface Node {
  children: Node[];
}
const Node: s.Schema<Node> = s.object({ children: s.array(s.lazy(() => Node)) });

// Typed trees
const { errors } = s.validate(Team, {});
if (errors) {
  expectTypeOf(errors.properties?.members?.items?.[1]?.properties?.email?.errors).toEqualTypeOf<
    readonly s.Issue[] | undefined
  >();
  // @ts-expect-error: misspelt
  errors.properties?.membres;
  // @ts-expect-error: misspelt, further down
  errors.properties?.members?.items?.[1]?.properties?.emial;
  expectTypeOf(s.flatten(s.merge(errors, s.errorAt("name", s.issue("x"))))).toEqualTypeOf<Record<string, s.Issue[]>>();
  expectTypeOf(s.flatten(errors, () => "")).toEqualTypeOf<Record<string, string[]>>();
  expectTypeOf(s.at(errors, "name")).toEqualTypeOf<readonly s.Issue[]>();
}
s.validate(Payment, {}).errors?.properties?.number;
s.validate(Node, {}).errors?.properties?.children?.items?.[0]?.properties?.children;

export function inGenericCode<Of extends s.Schema>(schema: Of) {
  const result: s.ResultOf<Of> = s.validate(schema, 1);
  return result.ok ? result.value : s.serialize(result.errors);
}

export const listOf = <Item>(item: s.Schema<Item>): Item[] => s.parse(s.array(item), []);

export function narrowing(text: string, anything: unknown) {
  if (!s.is(s.string(s.email()), text)) expectTypeOf(text).toEqualTypeOf<string>();
  if (s.is(Payment, anything) && anything.by === "card") expectTypeOf(anything.number).toEqualTypeOf<string>();
}

export const loosely = (node: Node, translator?: s.Translator) =>
  s.flatten(s.errorAt([], s.issue("x", node)), translator);

// Rules that don't fit
// @ts-expect-error: a text rule on a number
s.number(s.email());
// @ts-expect-error: a number rule on text
s.string(s.trim(), s.min(1));
// @ts-expect-error: a text rule on a list
s.array(s.string(), s.minLength(1));
// @ts-expect-error: only objects have keys
s.array(s.string(), s.unknownKeys("strip"));
s.object(
  { a: s.string() },
  // @ts-expect-error: no such field
  s.fields(["b"], () => {}),
);
// @ts-expect-error: a default of another type
s.optional(s.number(), "1");
// @ts-expect-error: custom cannot wait
s.string(s.custom(async () => {}));
s.minLength(3, { message: ({ min }) => min.toFixed() });

// Context
const needsDb = s.string(s.customAsync(async (_, { context }: s.RuleInfo<{ db: Set<string> }>) => void context.db));
const needsUser = s.number(s.custom((_, { context }: s.RuleInfo<{ user: string }>) => void context.user));
const Nested = s.object({ list: s.array(s.optional(needsDb)), other: s.union([needsUser, s.string()]) });
s.validateAsync(Nested, {}, { context: { db: new Set<string>(), user: "" } });
// @ts-expect-error: no context
s.validateAsync(Nested, {});
// @ts-expect-error: half of the context
s.validateAsync(Nested, {}, { context: { db: new Set<string>() } });
// @ts-expect-error: no context
s.withMessages(Nested, () => "");

// Checked values
const Name = s.checked(s.string(), "Name");
const Person = s.checked(s.object({ tags: s.array(s.string()) }), "Person");
declare function greet(name: s.Checked<string, "Name">): void;
declare function save(person: s.Checked<{ tags: string[] }, "Person">): void;
const person = s.parse(Person, {});
greet(s.parse(Name, ""));
greet(s.trusted(Name, ""));
save(person);
// @ts-expect-error: a literal
greet("Ada");
// @ts-expect-error: another brand
greet(s.parse(s.checked(s.string(), "Other"), ""));
// @ts-expect-error: a literal
save({ tags: [] });
// @ts-expect-error: a spread copy
save({ ...person });
// @ts-expect-error: an unwrapped copy
save(s.unwrap(person));
// @ts-expect-error: read-only all the way down
person.tags.push("x");
expectTypeOf(s.unwrap(person)).toEqualTypeOf<{ tags: string[] }>();
expectTypeOf(s.unwrap(s.parse(Name, ""))).toEqualTypeOf<string>();

// A rule has to be called
// @ts-expect-error: a function is no rule
s.string(s.email);
// @ts-expect-error: nor is one without parameters
s.object({}, s.secret);

// Conversions
const Count = s.convert(
  s.string(),
  (text) => {
    expectTypeOf(text).toEqualTypeOf<string>();
    return s.validate(s.number(), Number(text));
  },
  s.min(1),
);
expectTypeOf<s.Infer<typeof Count>>().toEqualTypeOf<number>();
expectTypeOf<s.InferInput<typeof Count>>().toEqualTypeOf<string>();
const Found = s.convert(s.number(), async (id, { context }: s.RuleInfo<Map<number, Date>>) => {
  const value = context.get(id);
  return value ? { ok: true, value } : { ok: false, errors: s.errorAt([], s.issue("gone")) };
});
expectTypeOf<s.Infer<typeof Found>>().toEqualTypeOf<Date>();
s.validateAsync(Found, 1, { context: new Map(), timeZone: "Asia/Tokyo" });
// @ts-expect-error: it needs its context
s.validateAsync(Found, 1);
// @ts-expect-error: the rule does not fit what it gives
s.convert(s.string(), (text) => s.validate(s.number(), text), s.email());
