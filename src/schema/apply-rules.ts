import { report, type State } from "./state";
import type { AnyRule } from "./types";

/** Runs a schema's rules in order, and returns the value as they leave it. */
export function applyRules(rules: readonly AnyRule[], value: unknown, state: State): unknown {
  for (let index = 0; index < rules.length && state.room >= 0; index++) {
    const rule = rules[index]!;
    const { failure } = state;
    if (failure) {
      if (failure.pending) return failure.pending.postpone(rules, index, value);
      const spoilt = failure.unusable || (state.options.firstErrorOnly && failure.tree.errors.length);
      if (failure.stopped ? !rule.unstoppable : spoilt && !rule.partial) continue;
    }
    if (rule.step) value = rule.step(value as never, state);
    else if (rule.test && !rule.test(value as never)) report(state, rule.issue!, value);
  }
  return value;
}

/** Making a container's output as a rule, so that it waits for members with async rules. */
export const building = (step: NonNullable<AnyRule["step"]>): AnyRule[] => [{ name: "build", partial: true, step }];
