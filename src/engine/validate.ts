import { ValidationError } from "../report/validation-error";
import type { AsyncOptions } from "./options";
import { execute } from "./run/execute";
import type { AnySchema, Infer, InferInput, OptionsArgument, Result, ResultOf, Schema, ValidateOptions } from "./types";

export { type AsyncOptions, demandKeyMode, MAX_DEPTH, MAX_ERRORS } from "./options";
export { execute } from "./run/execute";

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
