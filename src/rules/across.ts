import { constantIssue, type Issue, type Wording } from "../errors/issue";
import { getOwn } from "../errors/own";
import type { Rule, Uninferred } from "../schema/types";
import type { WordingOf } from "./define";
import { isAmong } from "./equality";
import { areUsable, reportAt } from "./land";
import { compareMoments, toMoment } from "./rfc3339";

// Rules that compare two fields of an object. The error lands on the first.

export type KeyOf<Value> = Uninferred<keyof Value & string>;
type KeyTo<Value, Wanted> = Uninferred<
  { [Key in keyof Value & string]-?: NonNullable<Value[Key]> extends Wanted ? Key : never }[keyof Value & string]
>;
type Ordered<Value> = KeyTo<Value, number | bigint | Date | string>;

export const fieldParam = (value: string) => ({ kind: "field", value });

/** A rule over the values of `keys`, which runs when they are usable. `judge` can give another issue than the usual one. */
export function acrossFields<Value>(
  code: string,
  keys: readonly string[],
  params: Readonly<Record<string, unknown>>,
  isBroken: (...values: unknown[]) => boolean | Issue,
  options: Wording<never> | undefined,
): Rule<Value> {
  const usual = constantIssue(code, params, options);
  return {
    name: code,
    params,
    issue: usual,
    keys,
    partial: true,
    step(object: Record<string, unknown>, state) {
      const broken = areUsable(state, keys) && isBroken(...keys.map((key) => getOwn(object, key)));
      if (broken) reportAt(state, [keys[0]!], broken === true ? usual : broken);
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

const isNumeric = (value: unknown): value is number | bigint => typeof value === "number" || typeof value === "bigint";

/** A field that is absent, or text that is no date or time, is not compared: its own rules report that. */
function comparing<Value>(
  code: string,
  field: string,
  other: string,
  isWrong: (gap: number) => boolean,
  options?: Wording<never>,
) {
  const params = { other: fieldParam(other), type: "number" };
  const forDates = constantIssue(code, { ...params, type: "date" }, options);
  const isBroken = (a: unknown, b: unknown) =>
    isNumeric(a) && isNumeric(b)
      ? isWrong(+(a > b) - +(a < b))
      : isWrong(compareMoments(toMoment(a), toMoment(b))) && forDates;
  return acrossFields<Value>(code, [field, other], params, isBroken, options);
}

export const greaterThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"greater-than">) =>
  comparing<Value>("greater-than", field, other, (gap) => gap <= 0, options);

export const greaterOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"greater-or-equal">,
) => comparing<Value>("greater-or-equal", field, other, (gap) => gap < 0, options);

export const lessThan = <Value>(field: Ordered<Value>, other: Ordered<Value>, options?: WordingOf<"less-than">) =>
  comparing<Value>("less-than", field, other, (gap) => gap >= 0, options);

export const lessOrEqual = <Value>(
  field: Ordered<Value>,
  other: Ordered<Value>,
  options?: WordingOf<"less-or-equal">,
) => comparing<Value>("less-or-equal", field, other, (gap) => gap > 0, options);
