import { demand } from "../errors/mistake";
import { copyOfTop } from "../errors/tree";
import { engineOf } from "./define";
import { alternativesIssue, nearest } from "./nearest";
import { BRANCHES, NEEDS_PLACE, refuse, type State } from "./state";
import { recall, type Trial } from "./trials";
import type { AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";
import { defineWrapper } from "./wrapping";

export interface UnionSchema<Options extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<Infer<Options[number]>, InferInput<Options[number]>, Context> {
  readonly kind: "union";
  readonly options: Options;
}

/** Makes a trial's outcome the current value's. The failure is copied because the trial may be remembered. */
function adopt({ value, failure, errorCount }: Trial, state: State): unknown {
  state.room = Math.max(state.room - errorCount, -1);
  state.failure = failure && {
    ...failure,
    tree: copyOfTop(failure.tree),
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
  const hasInnerUnions = engines.some(({ traits }) => traits & BRANCHES);
  const alternatives = alternativesIssue(options, rules);

  function check(input: unknown, state: State): unknown {
    const { depthLeft, place, read } = state;
    const remembered = hasInnerUnions && state.memo ? recall(check, input, state.memo, state) : undefined;
    const known = remembered?.get(state.room);
    if (known) return adopt(known, state);
    const memo = state.memo ?? (hasInnerUnions ? new Map() : undefined);
    const failed: Trial[] = [];

    const finish = (chosen: Trial, state: State) => {
      remembered?.set(chosen, state.room);
      return adopt(chosen, state);
    };

    /** Goes on after `last`, until an option fits, one has to wait, or none is left. */
    function tryOptions(state: State, last?: Trial): unknown {
      const { room, includeValues } = state;
      for (;;) {
        if (last && !last.failure && last.errorCount === 0) return finish(last, state);
        if (last) failed.push(last);
        if (room < 0) return;
        const engine = engines[failed.length];
        const fork: State = { ...state, failure: undefined, depthLeft, place, read, memo };
        if (!engine) {
          const best = nearest(failed, input, options);
          if (best) return finish(best, state);
          refuse(fork, alternatives(input), input ?? undefined);
          return finish({ value: undefined, failure: fork.failure, errorCount: 1 }, state);
        }
        const trial = { value: engine.run(input, fork), failure: fork.failure, errorCount: room - fork.room };
        // An option that has already failed makes no look-ups unless it is chosen.
        if (trial.failure?.pending && (trial.errorCount === 0 || remembered)) {
          const driver = state.driver!;
          driver.defer(state, async () => {
            const settled = await driver.settle(trial, fork, includeValues);
            return (resumed) => tryOptions(resumed, { ...settled, errorCount: room - fork.room });
          });
          return input;
        }
        last = trial;
      }
    }
    return tryOptions(state);
  }
  const traits = hasInnerUnions ? BRANCHES | NEEDS_PLACE : BRANCHES;
  return defineWrapper({ kind: "union", options }, rules, options, check, traits);
}
