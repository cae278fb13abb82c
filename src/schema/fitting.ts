import { demand } from "../errors/mistake";
import type { AnyRule } from "./types";

/**
 * Stops a rule that does not fit a container, such as `minLength` on a list, where no compiler has.
 * `own` matches the names of the rules for its kind, beside those for any value.
 */
export function demandFitting(kind: string, rules: readonly AnyRule[], own: RegExp): void {
  for (const rule of rules) {
    // What is no rule at all gets its error from `defineSchema`.
    const name = rule?.name;
    demand(
      !name ||
        /^(custom|defined|bail|secret|wording|equals|not-one-of)/.test(name) ||
        own.test(rule.keys ? "keys" : name),
      `the rule "${name}" does not fit ${kind}()`,
    );
  }
}
