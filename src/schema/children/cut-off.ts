import { finishingWith } from "../../engine/define";
import type { AnyRule, AnySchema, Finisher, State } from "../../engine/model";
import { MAX_ERRORS } from "../../engine/options";
import { applyRules, lastStep } from "../../engine/run/apply-rules";
import { treeOf } from "../../errors/tree";
import { entries } from "../../errors/walk";

// A container's rules run after its children, so a list that is far too long would use up `maxErrors` before they say so.

type Explain = (input: unknown, output: unknown, state: State) => unknown;

/** Gives what to call after a container's children, if any of its rules limits its size. It returns `output`. */
export function cutOffExplainer(rules: readonly AnyRule[]): Explain | undefined {
  const limits = rules.filter((rule) => rule?.limitsSize);
  if (limits.length === 0) return;
  return (input, output, state) => {
    if (!state.failure || (state.room > 0 && !state.failure.pending)) return output;
    const explain = lastStep("always", (value, later) => {
      // The output may be unfinished, so it is the input that is counted.
      const broken = later.room <= 0 && limits.find(({ test }) => !test!(input as never));
      if (broken && later.failure) {
        later.failure.tree.errors.push(broken.issue!);
        later.room = -1;
      }
      return value;
    });
    return applyRules(explain, output, state);
  };
}

/** The last errors give way to the causes that were added without room. */
const makeRoom: Finisher = (failure, { room, options }) => {
  if (room < 0) failure.tree = treeOf(entries(failure.tree).slice(0, options.maxErrors ?? MAX_ERRORS));
};

/** Defines a container whose size limits are reported even when its children reach `maxErrors`. */
export function explainingCutOff<Input, Made extends AnySchema>(
  rules: readonly AnyRule[],
  enter: (input: Input, state: State) => unknown,
  define: (enter: (input: Input, state: State) => unknown) => Made,
): Made {
  const explain = cutOffExplainer(rules);
  if (!explain) return define(enter);
  return finishingWith(
    define((input, state) => explain(input, enter(input, state), state)),
    makeRoom,
  );
}
