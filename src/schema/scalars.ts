import type { ExpectedType } from "../errors/codes";
import { demand } from "../errors/mistake";
import { callOn, isFile } from "../errors/own";
import { defineSchema, typeCheck } from "./define";
import type { AnyRule, AnySchema, Fitting, InferContext, RuleArguments, Schema } from "./types";

export interface ScalarSchema<Kind extends string, Value, Context = unknown> extends Schema<Value, Value, Context> {
  readonly kind: Kind;
}

type Test = (input: unknown) => boolean;

type ScalarFactory<Kind extends string, Value> = <Rules extends Fitting<Value> = []>(
  ...rules: RuleArguments<Value, Rules>
) => ScalarSchema<Kind, Value, InferContext<Rules[number]>>;

function scalar<Made extends AnySchema>(kind: ExpectedType, rules: readonly AnyRule[], accepts: Test): Made {
  const schema = defineSchema<Made>({ kind }, rules, [], typeCheck(kind, rules, accepts));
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

export const bigint: ScalarFactory<"bigint", bigint> = (...rules) =>
  scalar("bigint", rules, (input) => typeof input === "bigint");

export const boolean: ScalarFactory<"boolean", boolean> = (...rules) =>
  scalar("boolean", rules, (input) => typeof input === "boolean");

const isValidDate = (input: unknown) => Number.isFinite(callOn(input, Date.prototype.getTime));

/** A valid Date. For dates as text, see `isoDate()`. */
export const date: ScalarFactory<"date", Date> = (...rules) => {
  const check = typeCheck("date", rules, isValidDate);
  return defineSchema({ kind: "date" }, rules, [], (input, state) => check(input, state) && new Date(input as Date));
};

/** A File, as forms upload it. */
export const file: ScalarFactory<"file", File> = (...rules) => scalar("file", rules, isFile);

/** Any value but `undefined` and `null`. It is passed on as it is, not copied. */
export const unknown: ScalarFactory<"unknown", unknown> = (...rules) =>
  defineSchema(
    { kind: "unknown" },
    rules,
    [],
    typeCheck("instance", rules, (input) => input != null),
  );

type Constructor<Instance> = abstract new (...args: never) => Instance;

export interface InstanceSchema<Instance, Context = unknown> extends Schema<Instance, Instance, Context> {
  readonly kind: "instance";
  readonly class: Constructor<Instance>;
}

/** An instance of a class. It is passed on as it is, not copied. */
export function instance<Instance, Rules extends Fitting<Instance> = []>(
  of: Constructor<Instance>,
  ...rules: RuleArguments<Instance, Rules>
): InstanceSchema<Instance, InferContext<Rules[number]>> {
  demand(typeof of === "function", "instance needs a class");
  const check = typeCheck("instance", rules, (input) => input instanceof of);
  return defineSchema({ kind: "instance", class: of }, rules, [], check);
}
