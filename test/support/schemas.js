import fc from "fast-check";
import * as s from "saywhy";
import { key } from "./arbitraries.js";

// Generated schemas, each with input that mostly has its shape. A schema is built by a function that
// is given a kit, so that one plan can be built with sync and with async functions of the user's.

export const SYNC = { custom: s.custom, convert: s.convert, union: s.union };
/** Sync rules that run just when async ones would. */
export const WHEN_VALID = { ...SYNC, custom: (check) => s.custom(check, { when: "valid" }) };
export const ASYNC = {
  ...SYNC,
  custom: (check) => s.customAsync(async (...given) => check(...given)),
  convert: (wrapped, attempt, ...rules) => s.convert(wrapped, async (...given) => attempt(...given), ...rules),
};

const SCALAR_JUNK = [undefined, null, "", " a ", "abc", 0, -1, 2.5, Number.NaN, 3n, true, new Date(0)];
const junk = fc.constantFrom(...SCALAR_JUNK, [], {}, [1], { a: 1 }, new Set([1]), new Map([["a", 1]]));
const mostly = (input) => fc.oneof({ arbitrary: input, weight: 7 }, { arbitrary: junk, weight: 1 });

/** Input is frozen, so that a schema which changed it would throw. */
function frozen(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value) || value instanceof Blob) return value;
  for (const part of value instanceof Map || value instanceof Set ? value.values() : Object.values(value)) frozen(part);
  return Object.freeze(value);
}

/** Changes a value in place, all the way down, as a careless transform does. */
function spoil(value) {
  if (typeof value !== "object" || !value || Object.isFrozen(value) || value instanceof Blob) return value;
  for (const part of Object.values(value)) spoil(part);
  if (Array.isArray(value)) value.pop();
  else if (value instanceof Set || value instanceof Map) value.clear();
  else if (!(value instanceof Date)) value.spoilt = true;
  return value;
}

/** A third of all values, by nothing that a reader could guess. */
const isUnlucky = (value, path = "") => `${typeof value}${path}${value?.length}`.length % 3 === 0;
const fussy = (value, { path }) => (isUnlucky(value, path) ? s.issue("fussy", { path }) : undefined);
const attempt = (value, { path }) =>
  isUnlucky(value, path)
    ? { ok: false, errors: s.merge(s.errorAt([], s.issue("unread")), s.errorAt(["a", 1], s.issue("within"))) }
    : { ok: true, value: [value] };

const ANY = [
  ({ custom }) => custom(fussy),
  () => s.bail(),
  () => s.secret(),
  () => s.defineRule("lucky", {}, (value) => !isUnlucky(value)),
];
const worded = () => s.wording({ required: { code: "gone" } });
const pointing = () => s.custom(() => s.errorAt([0, "a"], s.issue("below")), { when: "always" });
const COUNTING = [() => s.minItems(2), () => s.maxItems(1), () => s.itemCount(2)];
const LISTING = [...COUNTING, () => s.unique(), () => s.includes("abc"), pointing];
const KEYED = [() => s.minProperties(2), () => s.maxProperties(1), () => s.hasKey("a"), pointing];
const acrossFields = (names) =>
  names.length < 2
    ? []
    : [
        () => s.same(names[0], names[1]),
        () => s.requiredWith(names[0], names.at(-1)),
        () => s.prohibitedUnless(names[1], names[0], true),
        () => s.fields([names[1], names[0]], () => s.issue("clash")),
      ];

/** A plan: `make` gets the kit and some rules, of those for any schema and of its `own`. */
const planOf = (make, input, own = []) =>
  fc.array(fc.constantFrom(...ANY, ...own, ...own), { maxLength: 3 }).map((rules) => ({
    build: (kit) => make(kit, ...rules.map((rule) => rule(kit))),
    input: mostly(input),
  }));
const scalar = (make, values, ...own) =>
  planOf((_, ...rules) => make(...rules), fc.constantFrom(...values), [worded, ...own]);

const text = scalar(
  s.string,
  ["", " ", " a ", "abc", "é😀", "2030-01-01"],
  s.trim,
  s.toUpperCase,
  () => s.notBlank(),
  () => s.minLength(2),
  () => s.pattern(/b/g),
  () => s.isoDate(),
);
const number = scalar(
  s.number,
  [0, -0, 1, 2.5, 9],
  () => s.integer(),
  () => s.min(1),
  () => s.max(5, { message: "Less." }),
);
const otherScalar = fc.oneof(
  scalar(s.bigint, [0n, 7n], () => s.positive()),
  scalar(s.boolean, [true, false], () => s.accepted()),
  scalar(s.date, [new Date(0), new Date(5e12), new Date(Number.NaN)], () => s.after(new Date(1e12))),
  scalar(s.file, [new File(["abc"], "a.txt")], () => s.maxFileSize(2)),
  scalar(s.unknown, [1, [1]], () => s.equals([1])),
  scalar((...rules) => s.instance(RegExp, ...rules), [/a/]),
  scalar((...rules) => s.literal("a", ...rules), ["a"]),
  scalar(
    (...rules) => s.oneOf(["a", 1, null], ...rules),
    ["a", 1, null, "b"],
    () => s.notOneOf([1]),
  ),
);

const few = { maxLength: 3 };
const same = (input) => input;

const { plan } = fc.letrec((tie) => {
  const inner = tie("plan");
  const around = (make, input, own) =>
    inner.chain((child) => planOf((kit, ...rules) => make(child.build(kit), rules, kit), input(child.input), own));
  const several = (make, input, own = []) =>
    fc.array(inner, { minLength: 1, ...few }).chain((children) =>
      planOf(
        (kit, ...rules) =>
          make(
            children.map(({ build }) => build(kit)),
            rules,
            kit,
          ),
        input(children.map((child) => child.input)),
        [worded, ...own],
      ),
    );
  const object = fc.uniqueArray(fc.tuple(key, inner), { maxLength: 4, selector: ([name]) => name }).chain((fields) => {
    const given = fc
      .tuple(fc.tuple(...fields.map(([name, { input }]) => input.map((value) => [name, value]))), fc.nat(7))
      .map(([pairs, twist]) =>
        Object.fromEntries([pairs.slice(1), pairs.toReversed(), [...pairs, ["extra", 1]]][twist] ?? pairs),
      );
    const shape = (kit) => Object.fromEntries(fields.map(([name, { build }]) => [name, build(kit)]));
    const modes = ["strip", "keep"].map((mode) => () => s.unknownKeys(mode));
    const own = [...modes, worded, ...KEYED, ...acrossFields(fields.map(([name]) => name))];
    return planOf((kit, ...rules) => s.object(shape(kit), ...rules), given, own);
  });
  const variant = several(
    (options, rules) =>
      s.variant(
        "is",
        options.map((value, is) => s.object({ is: s.literal(is), value })),
        ...rules,
      ),
    (inputs) => fc.oneof(...inputs.map((value, is) => fc.record({ is: fc.constantFrom(is, is, is, 7), value }))),
  );
  // Both options reach one inner union, whose outcome is remembered. The first changes what it gets, and then fails.
  const overlapping = around(
    (child, rules, kit) => {
      const shared = kit.union([s.literal("never"), s.array(s.lazy(() => child)), kit.union([child])]);
      const spoiling = s.transform(s.object({ shared }), spoil, s.equals(0));
      const marking = s.object(
        { shared },
        s.custom(() => s.errorAt("shared.0.a", s.issue("marked")), { when: "always" }),
      );
      return kit.union([spoiling, marking, s.object({ shared })], ...rules);
    },
    (input) => fc.record({ shared: fc.oneof(input, fc.array(input, few)) }),
  );
  const entries = (input) => fc.array(fc.tuple(key, input), { maxLength: 2 });
  const container = fc.oneof(
    {
      arbitrary: around(
        (item, rules) => s.array(item, ...rules),
        (input) => fc.array(input, few),
        LISTING,
      ),
      weight: 3,
    },
    around(
      (item, rules) => s.set(item, ...rules),
      (input) => fc.array(input, few).map((items) => new Set(items)),
      LISTING,
    ),
    around(
      (value, rules) => s.record(s.string(s.maxLength(1)), value, ...rules),
      (input) => entries(input).map(Object.fromEntries),
      KEYED,
    ),
    around(
      (value, rules) => s.map(s.string(s.maxLength(1)), value, ...rules),
      (input) => entries(input).map((pairs) => new Map(pairs)),
      COUNTING,
    ),
    several(
      (items, rules) => s.tuple(items, ...rules),
      (inputs) => fc.tuple(...inputs),
      LISTING,
    ),
  );
  const wrapper = fc.oneof(
    around((child) => s.optional(child), same),
    around((child) => s.optional(child, "abc"), same),
    around((child) => s.optional(child, [[1]]), same),
    around((child, rules) => s.nullable(child, ...rules), same),
    around((child, rules) => s.lazy(() => child, ...rules), same),
    around((child, rules) => s.transform(child, (value) => [value], ...rules), same),
    around((child, rules) => s.transform(child, spoil, ...rules), same),
    around((child, rules, kit) => kit.convert(child, attempt, ...rules), same),
    around((child) => s.checked(child, "Name"), same),
  );
  return {
    plan: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      { arbitrary: fc.oneof(text, number, otherScalar, otherScalar), weight: 7 },
      { arbitrary: object, weight: 5 },
      { arbitrary: container, weight: 6 },
      { arbitrary: wrapper, weight: 7 },
      {
        arbitrary: several(
          (options, rules, kit) => kit.union(options, ...rules),
          (inputs) => fc.oneof(...inputs),
        ),
        weight: 2,
      },
      variant,
      overlapping,
    ),
  };
});

export const schemaAndInputs = fc.noShrink(
  plan.chain(({ build, input }) =>
    fc.array(input, { minLength: 6, maxLength: 6 }).map((inputs) => ({ build, inputs: inputs.map(frozen) })),
  ),
);
