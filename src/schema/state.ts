import { type Issue, reword } from "../errors/issue";
import { type Draft, setChild } from "../errors/tree";
import type { Translator } from "../report/translator";
import type { AsyncDriver, Pending } from "./async";
import type { AnySchema, Result, ValidateOptions } from "./types";

/** Validates one value: returns its output, and leaves what is wrong in `state.failure`. */
export type Run = (input: unknown, state: State) => unknown;

/** Turns input into what a schema asks for, as forms need. It may `refuse` the input instead. */
export type Reader = (input: unknown, schema: AnySchema, state: State) => unknown;

export type AsyncRunner = (schema: AnySchema, state: State) => Promise<Result>;
/** Async rules bring their own runner, so that a bundle without them does not carry it. */
export type AsyncFinder = (root: AnySchema) => AsyncRunner | undefined;

/** A trait: something at or below this schema needs `state.place`. */
export const NEEDS_PLACE = 1;
/** A trait: something at or below this schema may try several options. */
export const BRANCHES = 2;

export interface Engine {
  readonly run: Run;
  readonly children: readonly AnySchema[];
  readonly traits: number;
  /** On a scalar whose rules are all predicates: whether `input` is valid, and so its own output. */
  passes: ((input: unknown) => boolean) | undefined;
  readonly findAsync: AsyncFinder | undefined;
  /** Where the input chooses the paths: cuts down the final tree if they are too long in all. */
  boundPaths: ((state: State) => void) | undefined;
  /** What `withMessages` was given. */
  readonly speech?: readonly [Translator, ValidateOptions | undefined];
}

/** Where the current value is in the input. The root has no place. */
export interface Place {
  readonly parent: unknown;
  readonly key: string | number;
  readonly up: Place | undefined;
}

/** What is wrong with one value. Valid input never makes one. */
export interface Failure {
  tree: Draft;
  /** Set when the value lacks its type somewhere. It lists the children that do. */
  unusable: Set<string | number> | undefined;
  /** One of the value's own rules failed, as opposed to a child's. */
  ruleFailed: boolean;
  /** No further rule of this value runs. */
  stopped: boolean;
  /** Async work that has to finish before the outcome is known. */
  pending: Pending | undefined;
}

export interface State {
  readonly root: unknown;
  readonly options: ValidateOptions;
  read: Reader | undefined;
  /** Of the value being validated. */
  failure: Failure | undefined;
  place: Place | undefined;
  /** How many more errors fit. Below zero, all work stops. */
  room: number;
  /** How many more containers may be entered. */
  depthLeft: number;
  includeValues: boolean | undefined;
  /** Present under `validateAsync`. */
  driver?: AsyncDriver;
  /** What nested unions remember. */
  memo?: Map<unknown, unknown> | undefined;
}

const LONGEST_VALUE = 100;

export const newFailure = (tree: Draft): Failure => ({
  tree,
  unusable: undefined,
  ruleFailed: false,
  stopped: false,
  pending: undefined,
});

export const failureOf = (state: State): Failure => (state.failure ??= newFailure({ errors: [] }));

/** Adds an issue to the current value. `value` is only for `includeValues`. */
export function report(state: State, issue: Issue, value?: unknown): void {
  if (state.options.firstErrorOnly && state.failure?.tree.errors.length) return;
  if (state.room-- <= 0) return;
  const failure = failureOf(state);
  failure.ruleFailed = true;
  if (state.includeValues && (Object(value) !== value || value instanceof Date)) {
    if (typeof value === "string" && value.length > LONGEST_VALUE) {
      value = `${value.slice(0, LONGEST_VALUE).replace(/\p{Cs}$/u, "")}…`;
    }
    issue = reword(issue, { params: { value, ...issue.params } });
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
  if (engine.traits & NEEDS_PLACE) state.place = { parent, key, up: place };
  const value = engine.run(input, state);
  state.place = place;
  attach(state, failure, key);
  return value;
}
