import { demand } from "../errors/mistake";
import type { AnySchema, InferInput, OptionsArgument, Result, Schema, ValidateOptions } from "../schema/types";
import { type AsyncOptions, execute } from "../schema/validate";
import { refused } from "./document";
import type { Format } from "./format";
import { refusalIn } from "./refusal";

function encode(result: Result, schema: AnySchema, format: Format, options?: ValidateOptions): Result {
  demand(typeof format?.encode === "function", "stringify needs a format that has encode");
  if (!result.ok) return result;
  try {
    return { ok: true, value: format.encode(result.value) };
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    if (!refusal) throw thrown;
    return refused(refusal, schema, format, options);
  }
}

/**
 * Validates, then encodes the valid value. What the format cannot hold is an error at its place.
 *
 * @example const { value: text } = stringify(Config, config, yaml);
 */
export function stringify<Of extends Schema, Encoded extends string | Uint8Array>(
  schema: Of,
  value: unknown,
  format: Format<Encoded>,
  options?: ValidateOptions,
): Result<Encoded, InferInput<Of>>;
export function stringify<Of extends AnySchema, Encoded extends string | Uint8Array>(
  schema: Of,
  value: unknown,
  format: Format<Encoded>,
  ...options: OptionsArgument<Of>
): Result<Encoded, InferInput<Of>>;
export function stringify(schema: AnySchema, value: unknown, format: Format, options?: ValidateOptions): unknown {
  return encode(execute(schema, value, options) as Result, schema, format, options);
}

/** `stringify`, for a schema that may have async rules. */
export function stringifyAsync<Of extends Schema, Encoded extends string | Uint8Array>(
  schema: Of,
  value: unknown,
  format: Format<Encoded>,
  options?: ValidateOptions & AsyncOptions,
): Promise<Result<Encoded, InferInput<Of>>>;
export function stringifyAsync<Of extends AnySchema, Encoded extends string | Uint8Array>(
  schema: Of,
  value: unknown,
  format: Format<Encoded>,
  ...options: OptionsArgument<Of, AsyncOptions>
): Promise<Result<Encoded, InferInput<Of>>>;
export async function stringifyAsync(
  schema: AnySchema,
  value: unknown,
  format: Format,
  options?: ValidateOptions,
): Promise<unknown> {
  options?.signal?.throwIfAborted();
  return encode(await execute(schema, value, options, true), schema, format, options);
}
