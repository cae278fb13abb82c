import type { UnknownKeys } from "../engine/types";
import { isRecord } from "../errors/own";
import { distinct } from "../errors/param";

// How each target writes the things on which they differ.

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

/** OpenAPI 3.1 uses `"draft-2020-12"`. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** Which dialect to write, and what to do where it cannot say what a schema does. */
export interface JsonSchemaOptions {
  /** Default: `"draft-2020-12"`. */
  readonly target?: Target | undefined;
  /** What `validate` accepts, which is the default, or the JSON of the value that it gives. */
  readonly io?: "input" | "output" | undefined;
  /** What to do with a rule or type that the target cannot express. Default: `"throw"`. */
  readonly unsupported?: "throw" | "omit" | undefined;
  /** As given to `validate`. Default: `"reject"`. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** Describes input whose text is clean already, so that the rules after `trim()` and its like are exported. */
  readonly assumeClean?: boolean | undefined;
}

export const isOpenApi = (target: Target) => target === "openapi-3.0";

export function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isRecord(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** A schema that wants both. Keywords stand side by side where that keeps their meaning. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (Object.keys(second).length === 0) return first;
  // The older targets ignore whatever stands beside a reference.
  const base = first.$ref ? { allOf: [first] } : first;
  if (base.type === "number" && second.type === "integer")
    return both({ ...base, type: "integer" }, without(second, "type"));
  const clashes = Object.keys(second).some((keyword) => keyword in base && base[keyword] !== second[keyword]);
  const isFlagged = ["Minimum", "Maximum"].some(
    (side) => base[`exclusive${side}`] === true && side.toLowerCase() in second,
  );
  return clashes || isFlagged
    ? { ...base, allOf: [...((base.allOf ?? []) as unknown[]), second] }
    : { ...base, ...second };
}

const without = ({ ...schema }: JsonSchema, keyword: string): JsonSchema => {
  delete schema[keyword];
  return schema;
};

/** One of these JSON values. */
export function among(values: readonly unknown[], target: Target): JsonSchema {
  if (values.length === 0) return { not: {} };
  const copies = structuredClone(distinct(values));
  return copies.length === 1 && !isOpenApi(target) ? { const: copies[0] } : { enum: copies };
}

/** In OpenAPI 3.0 `nullable` counts only beside a type, whichever it is. */
export const onlyNull = (target: Target): JsonSchema =>
  isOpenApi(target) ? { type: "object", nullable: true, enum: [null] } : { type: "null" };

export function orNull(schema: JsonSchema, target: Target): JsonSchema {
  const judgesNull = ["const", "not", "allOf", "anyOf", "oneOf"].some((keyword) => keyword in schema);
  if (typeof schema.type !== "string" || judgesNull) return { anyOf: [schema, onlyNull(target)] };
  if (schema.type === "null") return schema;
  const listed = Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] };
  return { ...schema, ...(isOpenApi(target) ? { nullable: true } : { type: [schema.type, "null"] }), ...listed };
}

export function exclusive(side: "minimum" | "maximum", limit: number, target: Target): JsonSchema {
  const keyword = side === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum";
  return isOpenApi(target) ? { [side]: limit, [keyword]: true } : { [keyword]: limit };
}

/** Text that is not blank. The patterns of OpenAPI 3.0 predate Unicode properties, so there the class is spelt out. */
export const visibleText = (target: Target): string =>
  isOpenApi(target)
    ? "[^\\s\\u0085\\u00ad\\u034f\\u061c\\u115f\\u1160\\u17b4\\u17b5\\u180b-\\u180f\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u206f\\u3164\\ufe00-\\ufe0f\\uffa0\\ufff0-\\ufff8]"
    : "[^\\s\\p{White_Space}\\p{Default_Ignorable_Code_Point}]";
