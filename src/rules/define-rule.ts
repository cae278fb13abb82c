import type { Rule } from "../engine/types";
import { hasTag } from "../errors/built-ins";
import { constantIssue, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Params } from "../errors/param";
import { demandOptions } from "./constraint";

const NOT_ASYNC = "defineRule needs a test that answers at once; one that returns a promise must be a customAsync";

/**
 * Makes a rule from a code, its params and a pure predicate. With a built-in code, your own type
 * gets the built-in messages.
 *
 * @example
 * const minAmount = (min: number, options?: Wording) =>
 *   defineRule("min", { min }, (money: Money) => money.amount >= min, options);
 */
export function defineRule<Value, Given = Params>(
  code: string,
  params: Readonly<Record<string, unknown>>,
  test: (value: Value) => boolean,
  options?: Wording<Given>,
): Rule<Value> {
  demandOptions(code, options);
  demand(typeof test === "function", "defineRule needs a code, params and a function");
  demand(!hasTag(test, "AsyncFunction"), NOT_ASYNC);
  return {
    name: "defined",
    params,
    issue: constantIssue(code, params, options),
    test(value: Value) {
      const passes: unknown = test(value);
      // A promise is truthy, so it would accept everything.
      demand(typeof passes !== "object" || typeof (passes as Promise<unknown> | null)?.then !== "function", NOT_ASYNC);
      return !!passes;
    },
  };
}
