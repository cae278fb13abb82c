import type { InputReader } from "../../engine/state";
import type { AnySchema, OptionsArgument, ResultOf, Schema, ValidateOptions } from "../../engine/types";
import { type AsyncOptions, execute } from "../../engine/validate";
import { demand } from "../../errors/mistake";
import { isRecord } from "../../errors/own";
import { inspect, isGroup, isList, type ListSchema, unwrapped } from "../../schema/inspect";
import { type Reading, readingOf } from "../typed/reading";
import { refuseAs } from "../typed/refuse";
import { readScalar } from "../typed/scalars";
import { allows } from "./blanks";
import { setOf } from "./collections";
import { clashes, type Field, nestFields, stepsOf } from "./field-names";
import { namesOf } from "./fields";

/** A tuple keeps its empty places. In any other list they come from a stray comma. */
function splitList(text: string, { kind }: ListSchema): unknown[] {
  const items = text.split(",").map((item) => item.trim() || undefined);
  return kind === "tuple" ? items : items.filter(Boolean);
}

const variableReader =
  (reading: Reading): InputReader =>
  (input, given, state) => {
    const schema = inspect(given);
    if (clashes.has(input as object)) return refuseAs("unusable-name", unwrapped(schema), state);
    if (isList(schema)) {
      const list = typeof input === "string" ? splitList(input, schema) : input;
      return schema.kind === "set" && Array.isArray(list) ? setOf(list) : list;
    }
    if (schema.kind === "map" && isRecord(input)) return new Map(Object.entries(input));
    if (typeof input === "string") return readScalar(input, schema, state, reading);
    // The environment has no other way to say null.
    return input === undefined && schema.kind === "nullable" && !allows("optional", schema) ? null : input;
  };

/** The variables that are set and that the schema asks for. */
function variablesFor(schema: AnySchema, env: Readonly<Record<string, unknown>>): unknown {
  const { keys, takesAnyKey, isFlat } = namesOf(schema);
  const isAskedFor = (name: string) => takesAnyKey || keys.has(stepsOf(name)[0]!);
  // A declared name is looked up, not searched for, because Windows ignores its case.
  const names = new Set([...keys, ...Object.keys(env).filter(isAskedFor)]);
  const variables = [...names].map((name): Field => [name, Object.hasOwn(env, name) ? env[name] : undefined]);
  return nestFields(
    variables.filter(([, value]) => value !== ""),
    (name) => isFlat || keys.has(name),
  );
}

function check(schema: AnySchema, env: object, options: ValidateOptions | undefined, async: boolean) {
  demand(typeof env === "object" && env, "validateEnv needs the variables, such as process.env");
  const variables = variablesFor(schema, env as Record<string, unknown>);
  // A variable that only another option of a union declares is no fault either.
  const unknownKeys = isGroup(unwrapped(schema)) ? options?.unknownKeys : "strip";
  const read = variableReader(readingOf(false, options?.timeZone));
  return execute(schema, variables, { ...options, unknownKeys }, async, read);
}

/**
 * Validates environment variables. One that is unset or empty is absent, a list is split at its commas,
 * and variables that the schema does not name are ignored.
 *
 * @example validateEnv(object({ PORT: optional(number(integer()), 8080), TLS: boolean() }), process.env)
 */
export function validateEnv<Of extends Schema>(schema: Of, env: object, options?: ValidateOptions): ResultOf<Of>;
export function validateEnv<Of extends AnySchema>(
  schema: Of,
  env: object,
  ...options: OptionsArgument<Of>
): ResultOf<Of>;
export function validateEnv(schema: AnySchema, env: object, options?: ValidateOptions): unknown {
  return check(schema, env, options, false);
}

/** `validateEnv`, for a schema that may have async rules. */
export function validateEnvAsync<Of extends Schema>(
  schema: Of,
  env: object,
  options?: ValidateOptions & AsyncOptions,
): Promise<ResultOf<Of>>;
export function validateEnvAsync<Of extends AnySchema>(
  schema: Of,
  env: object,
  ...options: OptionsArgument<Of, AsyncOptions>
): Promise<ResultOf<Of>>;
export async function validateEnvAsync(schema: AnySchema, env: object, options?: ValidateOptions): Promise<unknown> {
  options?.signal?.throwIfAborted();
  return check(schema, env, options, true);
}
