import fc from "fast-check";
import * as s from "saywhy";
import { key } from "./arbitraries.js";

// Generated schemas, each with input that mostly has its shape. A schema is built by a function
// that is told how to make custom rules, so that one plan can be built sync and async.

const junk = fc.constantFrom(
  undefined,
  null,
  "",
  " a ",
  "abc",
  0,
  -1,
  2.5,
  Number.NaN,
  3n,
  true,
  [],
  {},
  [1],
  { a: 1 },
  new Date(0),
);
const mostly = (input) => fc.oneof({ arbitrary: input, weight: 7 }, { arbitrary: junk, weight: 1 });

const fussy = (value, { path }) =>
  `${typeof value}${path}${value?.length}`.length % 3 ? undefined : s.issue("fussy", { path });
const ANY = [(custom) => custom(fussy), () => s.bail(), () => s.secret()];
const worded = () => s.wording({ required: { code: "gone" } });
const rulesOf = (...own) => fc.array(fc.constantFrom(...ANY, ...own, ...own), { maxLength: 3 });
const withRules = (make, input, ...own) =>
  rulesOf(...own).map((rules) => ({
    build: (custom) => make(custom, ...rules.map((rule) => rule(custom))),
    input: mostly(input),
  }));
const scalar = (make, values, ...own) =>
  withRules((_, ...rules) => make(...rules), fc.constantFrom(...values), worded, ...own);

const pointing = () => s.custom(() => s.errorAt([0, "a"], s.issue("below")), { when: "always" });

const { plan } = fc.letrec((tie) => {
  const inner = tie("plan");
  const around = (make, input, ...own) =>
    inner.chain((child) =>
      withRules((custom, ...rules) => make(child.build(custom), ...rules), input(child.input), ...own),
    );
  const several = (make, input) =>
    fc.array(inner, { minLength: 1, maxLength: 3 }).chain((children) =>
      withRules(
        (custom, ...rules) =>
          make(
            children.map(({ build }) => build(custom)),
            ...rules,
          ),
        input(children.map((child) => child.input)),
        worded,
      ),
    );
  const object = fc.uniqueArray(fc.tuple(key, inner), { maxLength: 4, selector: ([name]) => name }).chain((fields) => {
    const given = fc
      .tuple(fc.tuple(...fields.map(([name, { input }]) => input.map((value) => [name, value]))), fc.nat(7))
      .map(([pairs, twist]) =>
        Object.fromEntries([pairs.slice(1), pairs.toReversed(), [...pairs, ["extra", 1]]][twist] ?? pairs),
      );
    const shape = (custom) => Object.fromEntries(fields.map(([name, { build }]) => [name, build(custom)]));
    const modes = ["strip", "keep"].map((mode) => () => s.unknownKeys(mode));
    return withRules(
      (custom, ...rules) => s.object(shape(custom), ...rules),
      given,
      ...modes,
      worded,
      () => s.minProperties(2),
      pointing,
    );
  });
  const list = (input) => fc.array(input, { maxLength: 3 });
  const same = (input) => input;
  return {
    plan: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      scalar(
        s.string,
        ["", " ", " a ", "abc", "é😀"],
        s.trim,
        () => s.notBlank(),
        s.toUpperCase,
        () => s.minLength(2),
        () => s.pattern(/b/g),
      ),
      scalar(
        s.number,
        [0, -0, 1, 2.5, 9],
        () => s.integer(),
        () => s.min(1),
        () => s.max(5, { message: "Less." }),
      ),
      scalar(s.bigint, [0n, 7n], () => s.positive()),
      scalar(s.boolean, [true, false]),
      scalar((...rules) => s.oneOf(["a", 1, null], ...rules), ["a", 1, null, "b"]),
      { arbitrary: object, weight: 5 },
      {
        arbitrary: around(
          s.array,
          list,
          () => s.minItems(2),
          () => s.unique(),
          pointing,
        ),
        weight: 3,
      },
      around((child) => s.optional(child), same),
      around((child) => s.optional(child, "abc"), same),
      around(s.nullable, same),
      around((child, ...rules) => s.lazy(() => child, ...rules), same),
      around((child, ...rules) => s.transform(child, (value) => [value], ...rules), same),
      around((child) => s.checked(child, "Name"), same),
      around(
        (child, ...rules) => s.record(s.string(s.maxLength(1)), child, ...rules),
        (input) => fc.dictionary(key, input, { maxKeys: 2 }),
      ),
      several(s.tuple, (inputs) => fc.tuple(...inputs)),
      several(s.union, (inputs) => fc.oneof(...inputs)),
    ),
  };
});

export const schemaAndInputs = fc.noShrink(
  plan.chain(({ build, input }) =>
    fc.array(input, { minLength: 6, maxLength: 6 }).map((inputs) => ({ build, inputs })),
  ),
);
