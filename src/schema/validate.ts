import { issue } from "../errors/issue";
import { demand, demandCount } from "../errors/mistake";
import { ValidationError } from "../report/validation-error";
import { failureOf, type Reader, type State } from "./state";
import type { AnySchema, Infer, InferInput, OptionsArgument, Result, ResultOf, Schema, ValidateOptions } from "./types";

export const MAX_ERRORS = 1000;
export const MAX_DEPTH = 256;

export function conclude(schema: AnySchema, value: unknown, state: State): Result {
  if (state.failure) schema["~engine"].boundPaths?.(state);
  if (state.room < 0) {
    failureOf(state).tree.errors.push(issue("too-many-errors", { max: state.options.maxErrors ?? MAX_ERRORS }));
  }
  return state.failure ? { ok: false, errors: state.failure.tree } : { ok: true, value };
}

export const demandKeyMode = (mode: string) =>
  demand(mode === "reject" || mode === "strip" || mode === "keep", 'unknownKeys needs "reject", "strip" or "keep"');

const NO_OPTIONS: ValidateOptions = {};

/** Validates. The result is a promise if the schema has async rules, which `async` must allow. */
export function execute(
  schema: AnySchema,
  input: unknown,
  options: ValidateOptions = NO_OPTIONS,
  async?: boolean,
  read?: Reader,
): Result | Promise<Result> {
  const { run, findAsync } = schema["~engine"];
  const { maxErrors = MAX_ERRORS, maxDepth = MAX_DEPTH, includeValues } = options;
  if (options !== NO_OPTIONS) {
    demandCount("maxErrors", maxErrors, 1);
    demandCount("maxDepth", maxDepth);
    if (options.unknownKeys !== undefined) demandKeyMode(options.unknownKeys);
  }
  const state: State = {
    root: input,
    options,
    read,
    failure: undefined,
    place: undefined,
    room: maxErrors,
    depthLeft: maxDepth,
    includeValues,
  };
  const runAsync = findAsync?.(schema);
  if (!runAsync) return conclude(schema, run(input, state), state);
  demand(async, "async rules need validateAsync");
  return runAsync(schema, state);
}

// Each function has a first form for schemas that need no context, which generic code can call too.

/**
 * Reports everything that is wrong with `input`, or gives its value. Bad input never throws.
 *
 * @example const result = validate(Team, input); // { ok: true, value } | { ok: false, errors }
 */
export function validate<Of extends Schema>(schema: Of, input: unknown, options?: ValidateOptions): ResultOf<Of>;
export function validate<Of extends AnySchema>(
  schema: Of,
  input: unknown,
  ...options: OptionsArgument<Of>
): ResultOf<Of>;
export function validate(schema: AnySchema, input: unknown, options?: ValidateOptions): unknown {
  return execute(schema, input, options);
}

/** `validate`, for a schema that may have async rules. */
export function validateAsync<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ValidateOptions & AsyncOptions,
): Promise<ResultOf<Of>>;
export function validateAsync<Of extends AnySchema>(
  schema: Of,
  input: unknown,
  ...options: OptionsArgument<Of, AsyncOptions>
): Promise<ResultOf<Of>>;
export async function validateAsync(schema: AnySchema, input: unknown, options?: ValidateOptions): Promise<unknown> {
  options?.signal?.throwIfAborted();
  return execute(schema, input, options, true);
}

export interface AsyncOptions {
  /** How many async rules may run at once. Default: 16. */
  readonly concurrency?: number | undefined;
}

/** The mark keeps TypeScript from concluding that text which is refused is no text. */
export type Accepted<Input> = Input extends null | undefined ? Input : Input & { readonly "~accepted"?: true };

/** Whether `input` is valid. It stops at the first errors. */
export function is<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ValidateOptions,
): input is Accepted<InferInput<Of>>;
export function is<Of extends AnySchema>(
  schema: Of,
  input: unknown,
  ...options: OptionsArgument<Of>
): input is Accepted<InferInput<Of>>;
export function is(schema: AnySchema, input: unknown, options?: ValidateOptions): boolean {
  return (execute(schema, input, { ...options, maxErrors: 1 }) as Result).ok;
}

function valueOrThrow(result: Result): unknown {
  if (result.ok) return result.value;
  throw new ValidationError(result.errors);
}

/** The valid value. Otherwise it throws a `ValidationError`, whose `errors` is the tree. */
export function parse<Of extends Schema>(schema: Of, input: unknown, options?: ValidateOptions): Infer<Of>;
export function parse<Of extends AnySchema>(schema: Of, input: unknown, ...options: OptionsArgument<Of>): Infer<Of>;
export function parse(schema: AnySchema, input: unknown, options?: ValidateOptions): unknown {
  return valueOrThrow(validate(schema, input, options));
}

/** `parse`, for a schema that may have async rules. */
export function parseAsync<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ValidateOptions & AsyncOptions,
): Promise<Infer<Of>>;
export function parseAsync<Of extends AnySchema>(
  schema: Of,
  input: unknown,
  ...options: OptionsArgument<Of, AsyncOptions>
): Promise<Infer<Of>>;
export async function parseAsync(schema: AnySchema, input: unknown, options?: ValidateOptions): Promise<unknown> {
  return valueOrThrow(await validateAsync(schema, input, options));
}
