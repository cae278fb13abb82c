import type { Place, State } from "../../engine/model";
import { driverOf } from "../../engine/run/async";
import { abandon } from "../../engine/state";
import { demand } from "../../errors/mistake";
import type { ErrorTree } from "../../errors/tree";
import { isEmpty } from "../../errors/walk";
import { reportTree } from "./report-at";

/** A result as `validate` gives it. */
export type Conversion<Output = unknown> =
  { readonly ok: true; readonly value: Output } | { readonly ok: false; readonly errors: ErrorTree };

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

function land(result: Conversion, input: unknown, state: State): unknown {
  if (result?.ok === true) return result.value;
  demand(
    result?.ok === false && Array.isArray(result.errors?.errors) && !isEmpty(result.errors),
    "a conversion must return { ok: true, value } or { ok: false, errors }, as validate does",
  );
  reportTree(state, result.errors, input);
  return abandon(state);
}

/**
 * Makes a step of a function that gives a result, or a promise of one. Its errors land at the current
 * value. The call stays synchronous unless a promise comes.
 */
export function fallible(
  attempt: (input: unknown, state: State, place: Place | undefined) => Conversion | PromiseLike<Conversion>,
  isAsync = false,
): (input: unknown, state: State) => unknown {
  return (input, state) => {
    const { place } = state;
    const call = () => (state.room < 0 ? ({ ok: true, value: undefined } as const) : attempt(input, state, place));
    // Only a function that is known to be async can wait its turn under `concurrency`.
    let started: Promise<Conversion> | undefined;
    if (!isAsync || !state.waiting) {
      const result = call();
      if (!isPromise(result)) return land(result, input, state);
      isAsync = true;
      // Its rejection is not unhandled if the value turns out not to be needed.
      result.then(undefined, () => {});
      started = driverOf(state).call(() => result);
      started.catch(() => {});
    }
    const driver = driverOf(state);
    state.owner = undefined;
    driver.defer(state, async () => {
      const result = await (started ?? driver.call(call));
      return (resumed) => land(result, input, resumed);
    });
    return input;
  };
}
