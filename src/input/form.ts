import { getOwn, isRecord } from "../errors/own";
import type { Draft } from "../errors/tree";
import { alternativesOf, type KnownSchema, unwrapped } from "../schema/inspect";
import type { AnySchema, OptionsArgument, Result, ResultOf, Schema, ValidateOptions } from "../schema/types";
import { type AsyncOptions, execute } from "../schema/validate";
import { nestFields } from "./field-names";
import { readingOf, type ZoneOption } from "./reading";
import { restoreIndexes } from "./rows";
import { textReader } from "./text-reader";

/** FormData, URLSearchParams, Headers, or a record such as a query or `process.env`. */
export type FormInput = Iterable<readonly [string, unknown]> | object;

export interface FormOptions extends ZoneOption {
  /** The language in which numbers and dates were typed. Without it they must be plain: `1234.5`, `2030-12-31`. */
  readonly locale?: string | undefined;
}

/** Whether the schema takes this name as it is, dots and all. */
function isOwnKey(target: KnownSchema, name: string): boolean {
  if (target.kind === "object") return !!getOwn(target.shape, name);
  if (target.kind !== "record" && target.kind !== "map") return false;
  const value = unwrapped(target.value);
  return value.kind !== "unknown" && !value["~engine"].children.length;
}

function fieldsOf(form: unknown): Iterable<readonly [string, unknown]> | undefined {
  if (typeof form !== "object" || !form) return;
  if (Array.isArray(form)) return form.every((field) => Array.isArray(field) && field.length === 2) ? form : undefined;
  if (Symbol.iterator in form) return form as Iterable<[string, unknown]>;
  return isRecord(form) ? Object.entries(form) : undefined;
}

function prepare(schema: AnySchema, form: unknown, options?: FormOptions) {
  const fields = fieldsOf(form);
  const targets = alternativesOf([schema]);
  const input = fields ? nestFields(fields, (name) => targets.some((target) => isOwnKey(target, name))) : form;
  const closed = new Map<unknown, readonly number[]>();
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
