import type { Rule, Uninferred } from "../../engine/types";
import type { Wording } from "../../errors/issue";
import { getChild } from "../../errors/tree";
import { ruleIssue, type WordingOf } from "../constraint";
import { isUnanswered } from "../text/blank";
import { zoneOf } from "../time/zones";
import { isAmong } from "../values/equality";
import { acrossFields, type Judge, type KeyOf } from "./across";
import { fieldParam } from "./field-param";
import { compareAmounts, compareTimes, isTime } from "./order";

// Rules that compare two fields of an object. The error lands on the first.

type KeyTo<Value, Wanted> = Uninferred<
  { [Key in keyof Value & string]-?: NonNullable<Value[Key]> extends Wanted ? Key : never }[keyof Value & string]
>;
type Ordered<Value> = KeyTo<Value, number | bigint | Date | string>;

/** The two fields are equal by JSON value, or both absent. Says: "Enter the same as in “Start”." */
export function same<Value>(field: KeyOf<Value>, other: KeyOf<Value>, options?: WordingOf<"same">): Rule<Value> {
  const judge: Judge = ([a, b], issue) => !isAmong(a, [b]) && issue;
  return acrossFields("same", [field, other], { other: fieldParam(other) }, judge, options);
}

/** The field is absent, or differs from the other by JSON value. Says: "Enter something different from “Start”." */
export function different<Value>(
  field: KeyOf<Value>,
  other: KeyOf<Value>,
  options?: WordingOf<"different">,
): Rule<Value> {
  const judge: Judge = ([a, b], issue) => a != null && isAmong(a, [b]) && issue;
  return acrossFields("different", [field, other], { other: fieldParam(other) }, judge, options);
}

/** The field's value is one of the items of the list in another field. Says: "Choose one of the items in “Start”." */
export function inField<Value>(
  field: KeyOf<Value>,
  listField: KeyTo<Value, readonly unknown[] | ReadonlySet<unknown>>,
  options?: WordingOf<"in-field">,
): Rule<Value> {
  const judge: Judge = ([value, list], issue) =>
    value != null && !isAmong(value, [...((list ?? []) as unknown[])]) && issue;
  const params = { listField: fieldParam(listField) };
  return acrossFields("in-field", [field, listField], params, judge, options, "if-others-sent");
}

/**
 * An absent or blank field is not compared. Values that have no order between them fail, since they must not
 * look checked, unless one of the two has an error already.
 */
function comparing<Value>(
  code: "greater-than" | "greater-or-equal" | "less-than" | "less-or-equal",
  field: string,
  other: string,
  fits: (gap: number) => boolean,
  options?: Wording<never>,
): Rule<Value> {
  const keys = [field, other];
  const forTimes = ruleIssue(code, { other: fieldParam(other), type: "date" }, options);
  const judge: Judge = ([a, b], forAmounts, state) => {
    if (isUnanswered(a) || isUnanswered(b)) return false;
    const areTimes = isTime(a) || isTime(b);
    const gap = areTimes ? compareTimes(a, b, zoneOf(state)) : compareAmounts(a, b);
    const isExplained = Number.isNaN(gap) && keys.some((key) => getChild(state.failure?.tree, key));
    return !fits(gap) && !isExplained && (areTimes ? forTimes : forAmounts);
  };
  const rule = acrossFields(code, keys, { other: fieldParam(other), type: "number" }, judge, options);
  return { ...rule, issues: [rule.issue!, forTimes] };
}

/**
 * The field's number, duration or time is above the other's.
 * Says: "Enter a number greater than the one in “Start”."
 */
export const greaterThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"greater-than">) =>
  comparing<Value>("greater-than", field, other, (gap) => gap > 0, options);

/** The field's number, duration or time is at least the other's. Says: "This must be no earlier than “Start”." */
export const greaterOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"greater-or-equal">,
) => comparing<Value>("greater-or-equal", field, other, (gap) => gap >= 0, options);

/** The field's number, duration or time is below the other's. Says: "This must be earlier than “Start”." */
export const lessThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"less-than">) =>
  comparing<Value>("less-than", field, other, (gap) => gap < 0, options);

/**
 * The field's number, duration or time is at most the other's.
 * Says: "Enter a number no larger than the one in “Start”."
 */
export const lessOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"less-or-equal">,
) => comparing<Value>("less-or-equal", field, other, (gap) => gap <= 0, options);
