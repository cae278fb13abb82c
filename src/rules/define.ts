import type { Code, IssueParams } from "../errors/codes";
import { constantIssue, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Params } from "../errors/param";
import type { Rule } from "../schema/types";

/** The wording options of the rule with this code. Its `message` function gets typed params. */
export type WordingOf<Of extends Code> = Wording<IssueParams[Of]>;

/** Other libraries take a message where the options go, and it must not get lost. */
export const demandOptions = (name: string, options: unknown) =>
  demand(
    options === undefined || (typeof options === "object" && options),
    `${name} needs options such as { message }`,
  );

export function ruleIssue(code: string, params: object, options: Wording<never> | undefined) {
  demandOptions(code, options);
  return constantIssue(code, params, options);
}

/** A rule that is a pure predicate. Its issue is the same every time, so it is made once. */
export const constraint = <Value>(
  code: string,
  params: Readonly<Record<string, unknown>>,
  test: (value: Value) => boolean,
  options: Wording<never> | undefined,
  partial = false,
): Rule<Value> => ({ name: code, params, issue: ruleIssue(code, params, options), test, partial });

/**
 * Makes a rule from a code, its params and a pure predicate. With a built-in code, your own type
 * gets the built-in messages.
 *
 * @example
 * const minAmount = (min: number, options?: Wording) =>
 *   defineRule("min", { min }, (money: Money) => money.amount >= min, options);
 */
export const defineRule = <Value, Given = Params>(
  code: string,
  params: Readonly<Record<string, unknown>>,
  test: (value: Value) => boolean,
  options?: Wording<Given>,
  // The name keeps a JSON Schema export from taking it for the built-in rule of that code.
): Rule<Value> => ({ ...constraint(code, params, test, options), name: "defined" });
