import { hasTag } from "../errors/built-ins";
import { type Issue, withParams } from "../errors/issue";
import { type Draft, setChild } from "../errors/tree";
import type { Engine, Failure, State } from "./model";

export type { Engine, Failure, InputReader, Place, Run, State } from "./model";

/** A flag: something at or below this schema needs `state.place`. */
export const NEEDS_PLACE = 1;
/** A flag: something at or below this schema may try several options. */
export const BRANCHES = 2;

const LONGEST_VALUE = 100;

export const newFailure = (tree: Draft): Failure => ({
  tree,
  unusable: undefined,
  ruleFailed: false,
  stopped: false,
  pending: undefined,
});

export const failureOf = (state: State): Failure => (state.failure ??= newFailure({ errors: [] }));

/**
 * The error budget. Takes room for one more error at `node`, which is at or below the current value,
 * and gives that value's failure; or nothing, if the error is to be left out.
 */
export function admit(state: State, node: Draft | undefined): Failure | undefined {
  if ((state.options.firstErrorOnly && node?.errors.length) || state.room-- <= 0) return;
  const failure = failureOf(state);
  failure.ruleFailed = true;
  return failure;
}

/** Adds an issue to the current value. `value` is only for `includeValues`. */
export function report(state: State, issue: Issue, value?: unknown): void {
  const failure = admit(state, state.failure?.tree);
  if (!failure) return;
  if (state.options.includeValues && (Object(value) !== value || hasTag(value, "Date"))) {
    if (typeof value === "string" && value.length > LONGEST_VALUE) {
      value = `${value.slice(0, LONGEST_VALUE).replace(/\p{Cs}$/u, "")}…`;
    }
    issue = withParams(issue, { ...issue.params, value, ...issue.params });
  }
  // An empty array that is pushed to reserves room for many.
  if (failure.tree.errors.length) failure.tree.errors.push(issue);
  else failure.tree.errors = [issue];
}

/** Marks the current value, if it has failed, as lacking its type: no rule gets to see it. */
export function abandon({ failure }: State): undefined {
  if (!failure) return;
  failure.unusable ??= new Set();
  failure.stopped = true;
}

/** Reports that the current value does not have its declared type. */
export function refuse(state: State, issue: Issue, value?: unknown): undefined {
  report(state, issue, value);
  return abandon(state);
}

/** Hangs the failure of a child, if there is one, on `outer`, and makes that the current failure again. */
export function attach(state: State, outer: Failure | undefined, key: string | number): void {
  const child = state.failure;
  state.failure = outer;
  if (!child) return;
  const failure = failureOf(state);
  setChild(failure.tree, key, child.tree);
  if (child.unusable) (failure.unusable ??= new Set()).add(key);
  child.pending?.holdUp(failure, child);
}

/** Validates a child of the current value. */
export function runChild(engine: Engine, input: unknown, state: State, parent: unknown, key: string | number): unknown {
  if (!state.read && engine.passes?.(input)) return input;
  const { failure, place } = state;
  state.failure = undefined;
  if (engine.flags & NEEDS_PLACE) state.place = { parent, key, up: place };
  const value = engine.run(input, state);
  state.place = place;
  attach(state, failure, key);
  return value;
}
