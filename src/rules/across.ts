import type { Wording } from "../errors/issue";
import { getOwn } from "../errors/own";
import { getChild } from "../errors/tree";
import type { Rule, Uninferred } from "../schema/types";
import { ruleIssue, type WordingOf } from "./define";
import { isAmong } from "./equality";
import { areUsable, reportAt } from "./land";
import { isBlank } from "./length";
import { compareAmounts, compareTimes, isTime } from "./order";

// Rules that compare two fields of an object. The error lands on the first.

export type KeyOf<Value> = Uninferred<keyof Value & string>;
type KeyTo<Value, Wanted> = Uninferred<
  { [Key in keyof Value & string]-?: NonNullable<Value[Key]> extends Wanted ? Key : never }[keyof Value & string]
>;
type Ordered<Value> = KeyTo<Value, number | bigint | Date | string>;

export const fieldParam = (value: string) => ({ kind: "field", value });

/** A rule over the values of `keys`, which runs when they are usable. */
export function acrossFields<Value>(
  code: string,
  keys: readonly string[],
  params: Readonly<Record<string, unknown>>,
  isBroken: (...values: unknown[]) => boolean,
  options: Wording<never> | undefined,
): Rule<Value> {
  const usual = ruleIssue(code, params, options);
  return {
    name: code,
    params,
    issue: usual,
    keys,
    partial: true,
    step(object: Record<string, unknown>, state) {
      const broken = areUsable(state, keys) && isBroken(...keys.map((key) => getOwn(object, key)));
      if (broken) reportAt(state, [keys[0]!], usual);
      return object;
    },
  };
}

/** The two fields are equal by JSON value, or both absent. */
export const same = <Value>(field: KeyOf<Value>, other: KeyOf<Value>, options?: WordingOf<"same">) =>
  acrossFields<Value>("same", [field, other], { other: fieldParam(other) }, (a, b) => !isAmong(a, [b]), options);

export const different = <Value>(field: KeyOf<Value>, other: KeyOf<Value>, options?: WordingOf<"different">) =>
  acrossFields<Value>(
    "different",
    [field, other],
    { other: fieldParam(other) },
    (a, b) => a != null && isAmong(a, [b]),
    options,
  );

/** The field's value is one of the items of the list in another field. */
export function inField<Value>(
  field: KeyOf<Value>,
  listField: KeyTo<Value, readonly unknown[] | ReadonlySet<unknown>>,
  options?: WordingOf<"in-field">,
) {
  const isMissing = (value: unknown, list: unknown) =>
    value != null && !isAmong(value, [...((list ?? []) as unknown[])]);
  return acrossFields<Value>("in-field", [field, listField], { listField: fieldParam(listField) }, isMissing, options);
}

const isAbsent = (value: unknown) => value == null || (typeof value === "string" && isBlank(value));

/**
 * An absent or blank field is not compared. Values that have no order between them fail, since they must not
 * look checked, unless one of the two has an error already.
 */
function comparing<Value>(
  code: string,
  field: string,
  other: string,
  fits: (gap: number) => boolean,
  options?: Wording<never>,
): Rule<Value> {
  const keys = [field, other];
  const params = { other: fieldParam(other), type: "number" };
  const forAmounts = ruleIssue(code, params, options);
  const forTimes = ruleIssue(code, { ...params, type: "date" }, options);
  return {
    name: code,
    params,
    issue: forAmounts,
    keys,
    partial: true,
    step(object: Record<string, unknown>, state) {
      const [a, b] = keys.map((key) => getOwn(object, key));
      if (isAbsent(a) || isAbsent(b) || !areUsable(state, keys)) return object;
      const areTimes = isTime(a) || isTime(b);
      const gap = areTimes ? compareTimes(a, b) : compareAmounts(a, b);
      const isExplained = Number.isNaN(gap) && keys.some((key) => getChild(state.failure?.tree, key));
      if (!fits(gap) && !isExplained) reportAt(state, [field], areTimes ? forTimes : forAmounts);
      return object;
    },
  };
}

export const greaterThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"greater-than">) =>
  comparing<Value>("greater-than", field, other, (gap) => gap > 0, options);

export const greaterOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"greater-or-equal">,
) => comparing<Value>("greater-or-equal", field, other, (gap) => gap >= 0, options);

export const lessThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"less-than">) =>
  comparing<Value>("less-than", field, other, (gap) => gap < 0, options);

export const lessOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"less-or-equal">,
) => comparing<Value>("less-or-equal", field, other, (gap) => gap <= 0, options);
