import { copyDate } from "../engine/date-meaning";
import { defineSchema, typeCheck } from "../engine/define";
import type { AnyRule, Fitting, InferContext, RuleArguments } from "../engine/types";
import { isDate } from "../errors/built-ins";
import type { ExpectedType } from "../errors/codes";
import { demand } from "../errors/mistake";
import { isFile } from "../errors/own";
import { type Control, ruleControl } from "./control";
import type { Constructor, InstanceSchema, ScalarSchema } from "./types/scalars";

export type { InstanceSchema, ScalarSchema } from "./types/scalars";

type Test = (input: unknown) => boolean;

type ScalarFactory<Kind extends string, Value> = <Rules extends Fitting<Value> = []>(
  ...rules: RuleArguments<Value, Rules>
) => ScalarSchema<Kind, Value, InferContext<Rules[number]>>;

function scalar<Kind extends ExpectedType, Value, Context>(
  kind: Kind,
  rules: readonly AnyRule[],
  accepts: Test,
  control?: Control,
) {
  const check = typeCheck(kind, rules, accepts, undefined, () => ruleControl(rules) ?? control);
  const schema = defineSchema<ScalarSchema<Kind, Value, Context>>({ kind }, rules, [], check);
  if (rules.every(({ test, step }) => test && !step)) {
    schema["~engine"].passes = rules.reduce<Test>(
      (before, { test }) =>
        (input) =>
          before(input) && test!(input as never),
      accepts,
    );
  }
  return schema;
}

/** Text. The empty string is text too; `notBlank()` refuses it. */
export const string: ScalarFactory<"string", string> = (...rules) =>
  scalar("string", rules, (input) => typeof input === "string");

/** A finite number. */
export const number: ScalarFactory<"number", number> = (...rules) => scalar("number", rules, Number.isFinite);

/** A bigint. */
export const bigint: ScalarFactory<"bigint", bigint> = (...rules) =>
  scalar("bigint", rules, (input) => typeof input === "bigint");

/** `true` or `false`. For a box that must be ticked, add `accepted()`. */
export const boolean: ScalarFactory<"boolean", boolean> = (...rules) =>
  scalar("boolean", rules, (input) => typeof input === "boolean", "yes-no");

const isValidDate = (input: unknown) => isDate(input) && !Number.isNaN(input.getTime());

/** A valid Date. For dates as text, see `isoDate()`. */
export const date: ScalarFactory<"date", Date> = (...rules) => {
  const check = typeCheck("date", rules, isValidDate, undefined, () => "date");
  return defineSchema({ kind: "date" }, rules, [], (input, state) => check(input, state) && copyDate(input as Date));
};

/** A File, as forms upload it. */
export const file: ScalarFactory<"file", File> = (...rules) => scalar("file", rules, isFile, "file");

/** Any value but `undefined` and `null`. It is passed on as it is, not copied. */
export const unknown: ScalarFactory<"unknown", unknown> = (...rules) =>
  defineSchema(
    { kind: "unknown" },
    rules,
    [],
    typeCheck("instance", rules, (input) => input != null),
  );

/** An instance of a class. It is passed on as it is, not copied. */
export function instance<Instance, Rules extends Fitting<Instance> = []>(
  of: Constructor<Instance>,
  ...rules: RuleArguments<Instance, Rules>
): InstanceSchema<Instance, InferContext<Rules[number]>> {
  demand(typeof of === "function", "instance needs a class");
  const check = typeCheck("instance", rules, (input) => input instanceof of);
  return defineSchema({ kind: "instance", class: of }, rules, [], check);
}
