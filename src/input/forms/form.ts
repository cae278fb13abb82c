import type { AnySchema, OptionsArgument, Result, ResultOf, Schema, ValidateOptions } from "../../engine/types";
import { type AsyncOptions, execute } from "../../engine/validate";
import type { Draft } from "../../errors/tree";
import { readingOf, type ZoneOption } from "../typed/reading";
import { nestedFields } from "./fields";
import { type ClosedRows, restoreIndexes } from "./rows";
import { textReader } from "./text-reader";

/** FormData, URLSearchParams, Headers, or a record such as a parsed query. */
export type FormInput = Iterable<readonly [string, unknown]> | object;

export interface FormOptions extends ZoneOption {
  /** The language in which numbers and dates were typed. Without it they must be plain: `1234.5`, `2030-12-31`. */
  readonly locale?: string | undefined;
}

function prepare(schema: AnySchema, form: unknown, options?: FormOptions) {
  const input = nestedFields(schema, form);
  const closed: ClosedRows = new Map();
  const read = textReader(readingOf(true, options?.timeZone, options?.locale), closed);
  const finish = (result: Result): Result =>
    result.ok || !closed.size ? result : { ok: false, errors: restoreIndexes(result.errors as Draft, input, closed) };
  return { input, read, finish };
}

/**
 * Validates a form, reading its text as the schema asks. What reads two ways is an error, never a guess.
 *
 * @example validateForm(Order, await request.formData(), { locale: "de" })
 */
export function validateForm<Of extends Schema>(
  schema: Of,
  form: FormInput,
  options?: ValidateOptions & FormOptions,
): ResultOf<Of>;
export function validateForm<Of extends AnySchema>(
  schema: Of,
  form: FormInput,
  ...options: OptionsArgument<Of, FormOptions>
): ResultOf<Of>;
export function validateForm(schema: AnySchema, form: FormInput, options?: ValidateOptions & FormOptions): unknown {
  const { input, read, finish } = prepare(schema, form, options);
  return finish(execute(schema, input, options, false, read) as Result);
}

/** `validateForm`, for a schema that may have async rules. */
export function validateFormAsync<Of extends Schema>(
  schema: Of,
  form: FormInput,
  options?: ValidateOptions & FormOptions & AsyncOptions,
): Promise<ResultOf<Of>>;
export function validateFormAsync<Of extends AnySchema>(
  schema: Of,
  form: FormInput,
  ...options: OptionsArgument<Of, FormOptions & AsyncOptions>
): Promise<ResultOf<Of>>;
export async function validateFormAsync(
  schema: AnySchema,
  form: FormInput,
  options?: ValidateOptions & FormOptions,
): Promise<unknown> {
  options?.signal?.throwIfAborted();
  const { input, read, finish } = prepare(schema, form, options);
  return finish(await execute(schema, input, options, true, read));
}
