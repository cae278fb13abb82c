import type { AnySchema, InferInput, OptionsArgument, Result, Schema, ValidateOptions } from "../../engine/types";
import { type AsyncOptions, execute } from "../../engine/validate";
import { demand } from "../../errors/mistake";
import { failedBy } from "./document";
import { faultIn } from "./fault";
import type { Format } from "./format";

function encode(result: Result, schema: AnySchema, format: Format, options?: ValidateOptions): Result {
  demand(typeof format?.encode === "function", "stringify needs a format that has encode");
  if (!result.ok) return result;
  try {
    return { ok: true, value: format.encode(result.value) };
  } catch (thrown) {
    const fault = faultIn(thrown);
    if (!fault) throw thrown;
    return failedBy(fault, schema, format, options);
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
