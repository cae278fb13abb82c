import type { Issue } from "../errors/issue";
import type { ErrorTree } from "../errors/tree";
import type { ErrorTreeOf } from "../errors/typed-tree";
import type { StandardProps } from "./standard";
import type { AsyncFinder, Engine, Run, State } from "./state";

/** A constraint on values of one type. `Context` is what it needs from the caller of `validate`. */
export interface Rule<Value = never, Context = unknown> {
  /** What the rule is, whatever its wording: `"min-length"`, `"trim"`, `"custom"`. */
  readonly name: string;
  /** Its arguments, as given. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Only a type: it keeps `number(email())` from compiling. */
  readonly "~fits"?: (value: Value) => void;
  /** Only a type. */
  readonly "~context"?: (context: Context) => void;
  /** @internal What a failed `test` reports. On a step it only declares the code and its wording. */
  readonly issue?: Issue;
  /** @internal A pure predicate. Beside a `step`, it tells that the step would find nothing. */
  readonly test?: (value: never) => boolean;
  /** @internal Any other rule has `step`, which reports for itself and returns the value. */
  readonly step?: (value: never, state: State) => unknown;
  /** @internal Changes how the whole schema runs. */
  readonly wrap?: (run: Run) => Run;
  /** @internal It also runs on a container with unusable children, and past `firstErrorOnly`. */
  readonly partial?: boolean;
  /** @internal It runs even after a `bail()`, because it settles the value's type. */
  readonly unstoppable?: boolean;
  /** @internal On an object: the only fields that it reads. */
  readonly keys?: readonly string[];
  /** @internal */
  readonly traits?: number;
  /** @internal */
  readonly findAsync?: AsyncFinder | undefined;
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

/** The type of a valid value. */
export type Infer<Of extends AnySchema> = NonNullable<Of["~standard"]["types"]>["output"];
/** The type of valid input, before defaults and transforms. */
export type InferInput<Of extends AnySchema> = NonNullable<Of["~standard"]["types"]>["input"];
/** The context that a schema or rule needs; for a union of them, what all of them need. */
export type InferContext<Of> = [Of] extends [{ readonly "~context"?: (context: infer Context) => void }]
  ? Context
  : unknown;

/** The rules that fit `Value`. Inferred from arguments, `Given` collects the contexts that they need. */
export type Fitting<Value> = readonly Rule<Value, never>[];
/** The union gives callbacks their value's type, which a bare type parameter would hide. */
export type RuleArguments<Value, Given extends Fitting<Value>> = Given | Fitting<Value>;

/** `NoInfer`, which TypeScript has only since 5.4. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

export type UnknownKeys = "reject" | "strip" | "keep";

export interface ValidateOptions<Context = unknown> {
  /** Handed to custom rules. */
  readonly context?: Context;
  /** Stops async validation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** For objects without an `unknownKeys` rule. Default: `"reject"`. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** Reports one error for each field at most. */
  readonly firstErrorOnly?: boolean | undefined;
  /** Adds a `value` param to errors on scalars, except under `secret()`. */
  readonly includeValues?: boolean | undefined;
  /** Past this many errors work stops and the root gains `too-many-errors`. Default: 1,000. */
  readonly maxErrors?: number | undefined;
  /** A container nested deeper than this is `too-deep`. Default: 256. */
  readonly maxDepth?: number | undefined;
}

/** The trailing `options` argument, which is required, with its `context`, when the schema needs one. */
export type OptionsArgument<Of, More = unknown, Context = InferContext<Of>> = unknown extends Context
  ? [options?: ValidateOptions & More]
  : [Context] extends [never]
    ? [options?: ValidateOptions & More]
    : [options: ValidateOptions<Context> & More & { readonly context: Context }];

/** `Extract` changes nothing, but tells generic code that this is an ErrorTree. */
type Errors<Input> = Extract<ErrorTreeOf<Input>, ErrorTree>;

export type Result<Output = unknown, Input = unknown> =
  | { readonly ok: true; readonly value: Output; readonly errors?: undefined }
  | { readonly ok: false; readonly errors: Errors<Input>; readonly value?: undefined };

export type ResultOf<Of extends AnySchema> = Result<Infer<Of>, InferInput<Of>>;
