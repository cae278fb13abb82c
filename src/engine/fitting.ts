import { demand } from "../errors/mistake";
import type { ContainerKind } from "./rule-traits";
import type { AnyRule } from "./types";

/** Stops a rule that does not fit a container, such as `minLength` on a list, where no compiler has. */
export function demandFitting(kind: ContainerKind, rules: readonly AnyRule[]): void {
  // What is no rule at all gets its error from `defineSchema`.
  for (const rule of rules)
    demand(rule?.fits?.includes(kind) ?? true, `the rule "${rule?.name}" does not fit ${kind}()`);
}
