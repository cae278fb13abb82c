import { engineOf } from "../../engine/engine-of";
import { BRANCHES, NEEDS_PLACE, refuse, type State } from "../../engine/state";
import type { AnySchema, Fitting, Infer, InferContext, RuleArguments } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { copyOfTop } from "../../errors/tree";
import type { UnionSchema } from "../types/wrappers";
import { defineWrapper } from "../wrapping";
import { alternativesIssue, nearest } from "./nearest";
import { isReusable, memoMaker, recall, type Trial } from "./trials";

export type { UnionSchema } from "../types/wrappers";

/** Makes a trial's outcome the current value's. The failure is copied because the trial may be remembered. */
function accept({ value, failure, errorCount }: Trial, state: State): unknown {
  state.room = Math.max(state.room - errorCount, -1);
  state.failure = failure && {
    ...failure,
    tree: copyOfTop(failure.tree),
    unshared: undefined,
    unusable: failure.unusable && new Set(failure.unusable),
  };
  return value;
}

/**
 * A value that fits one of the options; the first that fits wins. Otherwise the errors are those of
 * the nearest option, or one error that names the alternatives.
 */
export function union<const Options extends readonly AnySchema[], Rules extends Fitting<Infer<Options[number]>> = []>(
  options: Options,
  ...rules: RuleArguments<Infer<Options[number]>, Rules>
): UnionSchema<Options, InferContext<Options[number] | Rules[number]>> {
  demand(options.length, "union needs at least one option");
  const engines = options.map(engineOf);
  const hasInnerUnions = engines.some(({ flags }) => flags & BRANCHES);
  const alternatives = alternativesIssue(options, rules);
  const newMemo = memoMaker(options);

  function check(input: unknown, state: State): unknown {
    const { depthLeft, place, read } = state;
    const remembered = hasInnerUnions && state.memo ? recall(check, input, state.memo, state) : undefined;
    const known = remembered?.get(state.room);
    if (known && isReusable(known.chosen, state.memo!)) return accept(known.chosen, state);
    const memo = state.memo ?? (hasInnerUnions ? newMemo() : undefined);
    const failed: Trial[] = [];

    const finish = (chosen: Trial, state: State) => {
      remembered?.set({ chosen, failed }, state.room);
      return accept(chosen, state);
    };

    /** Goes on after `last`, until an option fits, one has to wait, or none is left. */
    function tryOptions(state: State, last?: Trial): unknown {
      const { room } = state;
      for (;;) {
        if (last && !last.failure && last.errorCount === 0) return finish(last, state);
        if (last) failed.push(last);
        if (room < 0) return;
        const option = failed.length;
        last = option === known?.chosen.option ? undefined : known?.failed[option];
        if (last) continue;
        const engine = engines[option];
        const fork: State = { ...state, failure: undefined, depthLeft, place, read, memo };
        if (!engine) {
          const best = nearest(failed, input, options);
          if (best) return finish(best, state);
          refuse(fork, alternatives(input), input ?? undefined);
          return finish({ option, value: undefined, failure: fork.failure, errorCount: 1 }, state);
        }
        const trial = { option, value: engine.run(input, fork), failure: fork.failure, errorCount: room - fork.room };
        // An option that has already failed makes no look-ups unless it is chosen.
        if (trial.failure?.pending && (trial.errorCount === 0 || remembered)) {
          const driver = state.waiting!.driver!;
          // None of its own rules is running yet.
          state.owner = undefined;
          driver.defer(state, async () => {
            const settled = await driver.settle(trial, fork);
            return (resumed) => tryOptions(resumed, { ...settled, option, errorCount: room - fork.room });
          });
          return input;
        }
        last = trial;
      }
    }
    return tryOptions(state);
  }
  const flags = hasInnerUnions ? BRANCHES | NEEDS_PLACE : BRANCHES;
  return defineWrapper({ kind: "union", options }, rules, options, check, flags);
}
