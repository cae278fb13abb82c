import type { Issue } from "../errors/issue";
import type { Draft } from "../errors/tree";
import type { Translator } from "../report/translator";
import type { ValidateOptions } from "./options";
import type { Result } from "./result";
import type { RuleTraits } from "./rule-traits";
import type { StandardProps } from "./standard-types";

// Rules, schemas and the state of a run are defined by each other, so they share a file.

/** A constraint on values of one type. `Context` is what it needs from the caller of `validate`. */
export interface Rule<Value = never, Context = unknown> extends RuleTraits {
  /** What the rule is, whatever its wording: `"min-length"`, `"trim"`, `"custom"`. */
  readonly name: string;
  /** Its arguments, as given. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Only a type: it keeps `number(email())` from compiling. */
  readonly "~fits"?: (value: Value) => void;
  /** Only a type. */
  readonly "~context"?: (context: Context) => void;
  /** Only a type: a function has a `name` too, and this keeps `string(email)` from compiling. */
  readonly bind?: "call the rule, as in email()";
  /** @internal What a failed `test` reports. On a step it only declares the code and its wording. */
  readonly issue?: Issue;
  /** @internal A pure predicate. Beside a `step`, it tells that the step would find nothing. */
  readonly test?: (value: never) => boolean;
  /** @internal Any other rule has `step`, which reports for itself and returns the value. */
  readonly step?: (value: never, state: State) => unknown;
  /** @internal Stops at a schema that the rule cannot work on. */
  readonly fitTo?: (schema: AnySchema) => void;
  /** @internal On an object: the only fields that it reads. */
  readonly keys?: readonly string[];
  /** @internal On a container: its `test` can fail for too many children, and only counts them. */
  readonly limitsSize?: boolean;
  /** @internal */
  readonly flags?: number;
  /** @internal */
  readonly findAsync?: AsyncFinder | undefined;
  /** @internal */
  readonly finishers?: readonly Finisher[];
}

/** Describes a value. Schemas are plain data that can be inspected by `kind`. */
export interface Schema<Output = unknown, Input = Output, Context = unknown> {
  readonly kind: string;
  readonly rules: readonly AnyRule[];
  readonly "~standard": StandardProps<Input, Output>;
  /** Only a type. */
  readonly "~context"?: (context: Context) => void;
  /** @internal */
  readonly "~engine": Engine;
}

export type AnyRule = Rule<never, never>;
/** The constraint for a generic function that takes any schema. */
export type AnySchema = Schema<unknown, unknown, never>;

/** Validates one value: returns its output, and leaves what is wrong in `state.failure`. */
export type Run = (input: unknown, state: State) => unknown;

/** Turns input into what a schema asks for, as forms need. It may `refuse` the input instead. */
export type InputReader = (input: unknown, schema: AnySchema, state: State) => unknown;

export type AsyncRunner = (schema: AnySchema, state: State) => Promise<Result>;
/** Async rules bring their own runner, so that a bundle without them does not carry it. */
export type AsyncFinder = (root: AnySchema) => AsyncRunner | undefined;

/** Amends the final tree. It comes with the rule or schema that needs it, so that other bundles do not carry it. */
export type Finisher = (failure: Failure, state: State, root: AnySchema) => void;

export interface Engine {
  readonly run: Run;
  readonly children: readonly AnySchema[];
  /** `NEEDS_PLACE` and `BRANCHES`. Like `findAsync` and `finishers`, it includes those of children and rules. */
  readonly flags: number;
  readonly findAsync: AsyncFinder | undefined;
  readonly finishers: Set<Finisher>;
  /** On a scalar whose rules are all predicates: whether `input` is valid, and so its own output. */
  passes: ((input: unknown) => boolean) | undefined;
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
  /** The nodes below `tree` that are known to be no other tree's, and so may be written to. */
  unshared?: Set<Draft> | undefined;
}

/** What running a schema on one value came to. */
export interface RunOutcome {
  value: unknown;
  failure: Failure | undefined;
}

export interface State {
  readonly root: unknown;
  readonly options: ValidateOptions;
  read: InputReader | undefined;
  /** Of the value being validated. */
  failure: Failure | undefined;
  place: Place | undefined;
  /** The schema whose rules are running. */
  owner: AnySchema | undefined;
  /** How many more errors fit. Below zero, all work stops. */
  room: number;
  /** How many more containers may be entered. */
  depthLeft: number;
  /** Present where the caller can take a promise. Copies of a state share it. */
  waiting: Waiting | undefined;
  /** What nested unions remember. */
  memo?: Map<unknown, unknown> | undefined;
}

export interface Waiting {
  /** A caller through Standard Schema prefers a result to a promise. */
  manner: "freely" | "if-needed";
  /** Made when something first has to wait. */
  driver?: Driver;
}

/** Async work on a value. What it resolves to runs with the state set to that value again. */
export type Task = (value: unknown, state: State) => Promise<(state: State) => unknown>;

/** What a value is waiting for. */
export interface Pending {
  readonly place: Place | undefined;
  readonly task: Task | undefined;
  /** The schema whose rule gave the task. */
  readonly owner: AnySchema | undefined;
  children: Failure[] | undefined;
  /** The rules that come after, of one schema or of several that wrap each other. */
  readonly postponed: { readonly rules: readonly AnyRule[]; readonly owner: AnySchema | undefined }[];
  /** Where the value lives, when that is not its key in the parent's output. */
  slot: { value: unknown } | undefined;
  /** Makes `parent` wait for `child`, whose pending this is. */
  holdUp(parent: Failure, child: Failure): void;
}

/** Runs the async work of one call. */
export interface Driver {
  /** Has the current value wait for `task`. */
  defer(state: State, task: Task): void;
  /** Calls a user's async function once fewer than `concurrency` are running. */
  call<Returned>(rule: () => Returned | PromiseLike<Returned>): Promise<Returned>;
  /** Finishes one value, and all in it that waits. */
  settle(outcome: RunOutcome, state: State): Promise<RunOutcome>;
  /** Finishes the call, whose first pass gave `value`. */
  finish(schema: AnySchema, value: unknown, state: State): Promise<Result>;
}
