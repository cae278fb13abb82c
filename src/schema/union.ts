import { demand } from "../errors/mistake";
import type { Outcome } from "./async";
import { defineSchema, engineOf } from "./define";
import { alternativesIssue, nearest, type Trial } from "./nearest";
import { BRANCHES, refuse, type State } from "./state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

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

const copyOfTop = ({ errors, properties, items }: NonNullable<Trial["failure"]>["tree"]) => ({
  errors: [...errors],
  ...(properties && { properties: { ...properties } }),
  ...(items && { items: { ...items } }),
});

const secrets = /* @__PURE__ */ new WeakMap<AnySchema, AnyRule | undefined>();

/** The `secret()` that covers the whole of this schema's value. */
function secretOf(schema: AnySchema): AnyRule | undefined {
  if (!secrets.has(schema)) {
    const inner = schema.kind === "union" || "wrapped" in schema ? schema["~engine"].children : [];
    secrets.set(schema, schema.rules.find(({ name }) => name === "secret") ?? inner.map(secretOf).find(Boolean));
  }
  return secrets.get(schema);
}

function within<Key>(map: Map<unknown, unknown>, key: Key): Map<unknown, unknown> {
  if (!map.has(key)) map.set(key, new Map());
  return map.get(key) as Map<unknown, unknown>;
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
    // Each option of an outer union may lead here with the same input, which unremembered is exponential.
    const remembered = hasInnerUnions && state.memo && within(within(state.memo, check), input);
    const spot = remembered && `${depthLeft} ${state.includeValues} ${place?.key}`;
    // An outcome that ran out of room is cut short, and holds only for that much room.
    const startRoom = state.room;
    const whole = remembered && (remembered.get(spot) as Trial | undefined);
    const known =
      whole && whole.errorCount <= startRoom ? whole : remembered && (remembered.get(`${startRoom}|${spot}`) as Trial);
    if (known) return adopt(known, state);
    const memo = state.memo ?? (hasInnerUnions ? new Map() : undefined);
    const trials: Trial[] = [];

    const finish = (chosen: Trial, state: State) => {
      if (remembered) remembered.set(chosen.errorCount > state.room ? `${state.room}|${spot}` : spot, chosen);
      return adopt(chosen, state);
    };

    const judge = ({ value, failure }: Outcome, errorCount: number, state: State): unknown => {
      const trial = { value, failure, errorCount };
      if (!failure && errorCount === 0) return finish(trial, state);
      trials.push(trial);
      return tryNext(state);
    };

    function tryNext(state: State): unknown {
      const engine = engines[trials.length];
      const { room } = state;
      if (room < 0) return;
      const fork: State = { ...state, failure: undefined, depthLeft, place, read, memo };
      if (!engine) {
        const best = nearest(trials, input, options);
        if (best) return finish(best, state);
        refuse(fork, alternatives(input), input ?? undefined);
        return finish({ value: undefined, failure: fork.failure, errorCount: 1 }, state);
      }
      const { includeValues } = state;
      const outcome = { value: engine.run(input, fork), failure: fork.failure };
      // An option that has already failed makes no look-ups unless it is chosen.
      const mustWait = outcome.failure?.pending && (fork.room === room || remembered);
      if (!mustWait) return judge(outcome, room - fork.room, state);
      const driver = state.driver!;
      driver.defer(state, async () => {
        const settled = await driver.settle(outcome, fork, includeValues);
        return (resumed) => judge(settled, room - fork.room, resumed);
      });
      return input;
    }
    return tryNext(state);
  }
  // The value may be the one that an option keeps secret, whichever option's errors are reported.
  const guarded = options.map(secretOf).find(Boolean)?.wrap?.(check) ?? check;
  return defineSchema({ kind: "union", options }, rules, options, guarded, BRANCHES);
}
