import type { Rule, Uninferred } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { constraint, type WordingOf } from "../constraint";
import { NO, YES } from "./answers";
import { isAmong } from "./equality";

/** Equal by JSON value. Says: "Enter “DELETE”." */
export function equals<Value>(expected: Uninferred<Value>, options?: WordingOf<"equals">): Rule<Value> {
  const only = [expected];
  const control = expected === true ? "checkbox" : undefined;
  return constraint("equals", { expected }, (value) => isAmong(value, only), options, { fits: undefined, control });
}

/** Equal to none of these by JSON value. Says: "Choose something other than “admin” or “root”." */
export function notOneOf<Value>(options: readonly Uninferred<Value>[], wording?: WordingOf<"not-one-of">): Rule<Value> {
  demand(Array.isArray(options), "notOneOf needs a list");
  return constraint("not-one-of", { options }, (value) => !isAmong(value, options), wording, { fits: undefined });
}

type Answer = boolean | number | string;

/** `true`, or a yes as forms send it: 1, "1", "true", "yes" or "on". Says: "Accept this to continue." */
export const accepted = (options?: WordingOf<"accepted">) =>
  constraint("accepted", {}, (value: Answer) => YES.includes(value), options, { control: "checkbox" });

/** `false`, or a no as forms send it: 0, "0", "false", "no" or "off". Says: "Decline this to continue." */
export const declined = (options?: WordingOf<"declined">) =>
  constraint("declined", {}, (value: Answer) => NO.includes(value), options);
