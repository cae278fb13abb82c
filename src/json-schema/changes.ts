import { settingOf } from "../engine/define";
import { reachable } from "../engine/reachable";
import { isCleaning } from "../engine/rule-traits";
import type { AnyRule, AnySchema, UnknownKeys } from "../engine/types";
import { inspect, unwrapped } from "../schema/inspect";
import { adoptedMayBeAbsent } from "./adopted";
import type { JsonSchemaOptions } from "./dialect";
import { demands } from "./keywords/table";

// Rules see a value after cleaning, defaults and transforms, and JSON Schema sees it before.

export const keyModeOf = (schema: AnySchema, options: JsonSchemaOptions) =>
  (settingOf(schema.rules, "unknown-keys", "mode") ?? options.unknownKeys ?? "reject") as UnknownKeys;

/** Whether the value may be absent: in the input, or in the output, where a default has filled it in. */
export function mayBeAbsent(schema: AnySchema, io: "input" | "output", seen = new Set<AnySchema>()): boolean {
  if (seen.has(schema)) return false;
  const inner = (each: AnySchema) => mayBeAbsent(each, io, seen.add(schema));
  const known = inspect(schema);
  if (known.kind === "optional") return io === "input" || known.default === undefined;
  if (known.kind === "adopted") return adoptedMayBeAbsent(known, io);
  if (known.kind === "union") return known.options.some(inner);
  if (known.kind === "lazy") return inner(known.resolve());
  return "wrapped" in known && inner(known.wrapped);
}

/** Whether the output can differ from the input, anywhere in the value. */
export const changesValue = (root: AnySchema, options: JsonSchemaOptions): boolean =>
  [...reachable(root)].map(inspect).some((schema) => {
    if (schema.kind === "transform" || schema.kind === "adopted") return true;
    if (!options.assumeClean && schema.rules.some(isCleaning)) return true;
    if (schema.kind === "object") return keyModeOf(schema, options) === "strip";
    return schema.kind === "optional" && schema.default !== undefined;
  });

/** Whether a rule of `schema` may see something else than the input holds. Its own cleaning is not counted. */
export function seesChange(schema: AnySchema, rule: AnyRule, options: JsonSchemaOptions): boolean {
  const known = inspect(schema);
  if (known.kind === "transform") return true;
  if (known.kind === "object" && rule.keys) {
    return rule.keys.some((key) => !Object.hasOwn(known.shape, key) || changesValue(known.shape[key]!, options));
  }
  if (demands(rule, "min-items", "max-items", "item-count")) {
    // Defaults can lengthen a tuple, and absent items at its end shorten it.
    if (known.kind === "array" || unwrapped(schema).kind === "tuple") return known.kind !== "array";
  }
  if (demands(rule, "min-properties", "max-properties", "has-key")) {
    if (known.kind === "record") return changesValue(known.key, options);
    if (known.kind === "object") {
      const isFilledIn = (field: AnySchema) => mayBeAbsent(field, "input") !== mayBeAbsent(field, "output");
      return keyModeOf(known, options) === "strip" || Object.values(known.shape).some(isFilledIn);
    }
  }
  if (known.kind === "object" && keyModeOf(known, options) === "strip") return true;
  const children = known.kind === "lazy" ? [known.resolve()] : schema["~engine"].children;
  return children.some((child) => changesValue(child, options));
}
