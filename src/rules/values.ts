import { demand } from "../errors/mistake";
import type { Rule, Uninferred } from "../schema/types";
import { constraint, type WordingOf } from "./define";
import { isAmong } from "./equality";

/** Equal by JSON value. */
export function equals<Value>(expected: Uninferred<Value>, options?: WordingOf<"equals">): Rule<Value> {
  const only = [expected];
  return constraint("equals", { expected }, (value) => isAmong(value, only), options);
}

export function notOneOf<Value>(options: readonly Uninferred<Value>[], wording?: WordingOf<"not-one-of">): Rule<Value> {
  demand(Array.isArray(options), "notOneOf needs a list");
  return constraint("not-one-of", { options }, (value) => !isAmong(value, options), wording);
}

export const YES: readonly unknown[] = [true, 1, "1", "true", "yes", "on"];
export const NO: readonly unknown[] = [false, 0, "0", "false", "no", "off"];

export type Answer = boolean | number | string;

/** `true`, or a yes as forms send it: 1, "1", "true", "yes" or "on". */
export const accepted = (options?: WordingOf<"accepted">) =>
  constraint("accepted", {}, (value: Answer) => YES.includes(value), options);

/** `false`, or a no as forms send it: 0, "0", "false", "no" or "off". */
export const declined = (options?: WordingOf<"declined">) =>
  constraint("declined", {}, (value: Answer) => NO.includes(value), options);
