import type { Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Rule, Uninferred } from "../schema/types";
import { acrossFields, fieldParam, type KeyOf } from "./across";
import type { WordingOf } from "./define";
import { isAmong } from "./equality";
import { isBlank } from "./length";
import { NO, YES } from "./values";

// Rules under which one field of an object depends on what others hold.

/** Null, blank text and an empty list are not filled in. `false` and 0 are. */
function isFilled(value: unknown): boolean {
  if (typeof value === "string") return !isBlank(value);
  if (value instanceof Set || value instanceof Map) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : value != null;
}

const isEmpty = (value: unknown) => !isFilled(value);

type Conditional = <Value, const Other extends keyof Value & string>(
  field: KeyOf<Value>,
  other: Other,
  value: Uninferred<Value[Other] | readonly Value[Other][]>,
  options?: WordingOf<"required-if">,
) => Rule<Value>;

/** `value` may be a list of values, of which any one counts. */
function conditional<Value>(
  code: string,
  isWrong: (value: unknown) => boolean,
  ...[field, other, value, options]: [string, string, unknown, Wording<never>?]
): Rule<Value> {
  const candidates = Array.isArray(value) ? [value, ...value] : [value];
  const applies = (answer: unknown) => isAmong(answer, candidates) !== code.endsWith("unless");
  const isBroken = (own: unknown, answer: unknown) => applies(answer) && isWrong(own);
  return acrossFields(code, [field, other], { other: fieldParam(other), value: value ?? null }, isBroken, options);
}

export const requiredIf: Conditional = (...given) => conditional("required-if", isEmpty, ...given);

export const requiredUnless: Conditional = (...given) => conditional("required-unless", isEmpty, ...given);

export const prohibitedIf: Conditional = (...given) => conditional("prohibited-if", isFilled, ...given);

export const prohibitedUnless: Conditional = (...given) => conditional("prohibited-unless", isFilled, ...given);

export const acceptedIf: Conditional = (...given) =>
  conditional("accepted-if", (value) => !YES.includes(value), ...given);

export const declinedIf: Conditional = (...given) =>
  conditional("declined-if", (value) => !NO.includes(value), ...given);

export const prohibited = <Value>(field: KeyOf<Value>, options?: WordingOf<"prohibited">) =>
  acrossFields<Value>("prohibited", [field], {}, isFilled, options);

type Accompanying = <Value>(
  field: KeyOf<Value>,
  others: KeyOf<Value> | readonly KeyOf<Value>[],
  options?: WordingOf<"required-with">,
) => Rule<Value>;

function accompanying<Value>(
  code: string,
  applies: (others: unknown[]) => boolean,
  ...[field, given, options]: [string, string | readonly string[], Wording<never>?]
): Rule<Value> {
  const others = [given].flat();
  demand(others.length, `${code} needs at least one other field`);
  const isBroken = (own: unknown, ...rest: unknown[]) => isEmpty(own) && applies(rest);
  return acrossFields(code, [field, ...others], { others: others.map(fieldParam) }, isBroken, options);
}

/** Required when any of the others is filled in. */
export const requiredWith: Accompanying = (...given) =>
  accompanying("required-with", (others) => others.some(isFilled), ...given);

/** Required when all of the others are filled in. */
export const requiredWithAll: Accompanying = (...given) =>
  accompanying("required-with-all", (others) => others.every(isFilled), ...given);

/** Required when any of the others is empty. */
export const requiredWithout: Accompanying = (...given) =>
  accompanying("required-without", (others) => others.some(isEmpty), ...given);

/** Required when all of the others are empty. */
export const requiredWithoutAll: Accompanying = (...given) =>
  accompanying("required-without-all", (others) => others.every(isEmpty), ...given);
