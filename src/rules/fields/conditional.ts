import type { InPatch } from "../../engine/rule-traits";
import type { Rule, Uninferred } from "../../engine/types";
import { isMap, isSet } from "../../errors/built-ins";
import type { Wording } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import type { WordingOf } from "../constraint";
import { isUnanswered } from "../text/blank";
import { NO, YES } from "../values/answers";
import { isAmong } from "../values/equality";
import { acrossFields, type Judge, type KeyOf } from "./across";
import { fieldParam } from "./field-param";
import { requiring } from "./requiring";

// Rules under which one field of an object depends on what others hold.

/** Null, blank text and an empty list are not filled in. `false` and 0 are. */
function isFilled(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isSet(value) || isMap(value) ? value.size > 0 : !isUnanswered(value);
}

const isEmpty = (value: unknown) => !isFilled(value);

type Conditional = <Value, const Other extends keyof Value & string>(
  field: KeyOf<Value>,
  other: Other,
  value: Uninferred<Value[Other] | readonly Value[Other][]>,
  options?: WordingOf<"required-if">,
) => Rule<Value>;

/** `value` may be a list of values, of which any one counts. */
function conditional(
  make: typeof acrossFields,
  code: `${"required" | "prohibited"}-${"if" | "unless"}` | "accepted-if" | "declined-if",
  when: "if" | "unless",
  isWrong: (value: unknown) => boolean,
  ...[field, other, value, options]: [string, string, unknown, Wording<never>?]
) {
  const candidates = Array.isArray(value) ? [value, ...value] : [value];
  const judge: Judge = ([own, answer], issue) =>
    isAmong(answer, candidates) === (when === "if") && isWrong(own) && issue;
  const params = { other: fieldParam(other), value: value ?? null };
  const inPatch = when === "if" ? "if-condition-sent" : "if-others-sent";
  return make(code, [field, other], params, judge, options, inPatch);
}

/**
 * Required when the other field has this value, or one of these.
 * Says: "Fill in this field, or change your answer in “Start”."
 */
export const requiredIf: Conditional = (...given) => conditional(requiring, "required-if", "if", isEmpty, ...given);

/**
 * Required unless the other field has this value, or one of these.
 * Says: "Fill in this field, or change your answer in “Start”."
 */
export const requiredUnless: Conditional = (...given) =>
  conditional(requiring, "required-unless", "unless", isEmpty, ...given);

/**
 * Must be empty when the other field has this value, or one of these.
 * Says: "Leave this field empty, or change your answer in “Start”."
 */
export const prohibitedIf: Conditional = (...given) =>
  conditional(acrossFields, "prohibited-if", "if", isFilled, ...given);

/**
 * Must be empty unless the other field has this value, or one of these.
 * Says: "Leave this field empty, or change your answer in “Start”."
 */
export const prohibitedUnless: Conditional = (...given) =>
  conditional(acrossFields, "prohibited-unless", "unless", isFilled, ...given);

/**
 * Must be a yes when the other field has this value, or one of these.
 * Says: "Accept this, or change your answer in “Start”."
 */
export const acceptedIf: Conditional = (...given) =>
  conditional(acrossFields, "accepted-if", "if", (value) => !YES.includes(value), ...given);

/**
 * Must be a no when the other field has this value, or one of these.
 * Says: "Decline this, or change your answer in “Start”."
 */
export const declinedIf: Conditional = (...given) =>
  conditional(acrossFields, "declined-if", "if", (value) => !NO.includes(value), ...given);

/** The field must be empty. Says: "Leave this field empty." */
export const prohibited = <Value>(field: KeyOf<Value>, options?: WordingOf<"prohibited">): Rule<Value> =>
  acrossFields("prohibited", [field], {}, ([own], issue) => isFilled(own) && issue, options);

type Accompanying = <Value>(
  field: KeyOf<Value>,
  others: KeyOf<Value> | readonly KeyOf<Value>[],
  options?: WordingOf<"required-with">,
) => Rule<Value>;

function accompanying(
  code: `required-${"with" | "without"}${"" | "-all"}`,
  applies: (others: unknown[]) => boolean,
  inPatch: InPatch | undefined,
  ...[field, given, options]: [string, string | readonly string[], Wording<never>?]
) {
  const others = [given].flat();
  demand(others.length, `${code} needs at least one other field`);
  const judge: Judge = ([own, ...rest], issue) => isEmpty(own) && applies(rest) && issue;
  const params = { others: others.map(fieldParam) };
  return requiring(code, [field, ...others], params, judge, options, inPatch);
}

/** Required when any of the others is filled in. Says: "Fill in this field too when you fill in “Start” or “End”." */
export const requiredWith: Accompanying = (...given) =>
  accompanying("required-with", (others) => others.some(isFilled), undefined, ...given);

/** Required when all of the others are filled in. Says: "Fill in this field too when you fill in “Start” and “End”." */
export const requiredWithAll: Accompanying = (...given) =>
  accompanying("required-with-all", (others) => others.every(isFilled), undefined, ...given);

/** Required when any of the others is empty. Says: "Fill in this field if you leave “Start” or “End” empty." */
export const requiredWithout: Accompanying = (...given) =>
  accompanying("required-without", (others) => others.some(isEmpty), "unsent-is-filled", ...given);

/** Required when all of the others are empty. Says: "Fill in either this field or “Start” or “End”." */
export const requiredWithoutAll: Accompanying = (...given) =>
  accompanying("required-without-all", (others) => others.every(isEmpty), "unsent-is-filled", ...given);
