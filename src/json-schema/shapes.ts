import type { AnySchema } from "../engine/types";
import { unreachable } from "../errors/mistake";
import { distinct } from "../errors/param";
import { inspect, type KnownSchema } from "../schema/inspect";
import { tagsOf } from "../schema/union/variant";
import { adoptedShape } from "./adopted";
import { changesValue, keyModeOf, mayBeAbsent } from "./changes";
import { among, both, isJson, isOpenApi, type JsonSchema, onlyNull, orNull } from "./dialect";
import type { Walk } from "./walk";

// The keywords for each kind of schema, without its rules.

type Of<Kind> = Extract<KnownSchema, { kind: Kind }>;

function choiceShape(values: readonly unknown[], walk: Walk): JsonSchema | undefined {
  const { target } = walk.options;
  if (!isJson(values)) return walk.unsupported("an option that JSON lacks");
  const [type, otherType] = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  if (!type) return onlyNull(target);
  if (otherType) return among(values, target);
  const typed = { type, ...among(values, target) };
  return values.includes(null) ? orNull(typed, target) : typed;
}

function objectShape(schema: Of<"object">, walk: Walk): JsonSchema {
  const { io } = walk.options;
  const fields = Object.entries(schema.shape);
  const required = fields.filter(([, field]) => !mayBeAbsent(field, io)).map(([key]) => key);
  const mode = keyModeOf(schema, walk.options);
  return {
    type: "object",
    ...(fields.length > 0 && {
      properties: Object.fromEntries(fields.map(([key, field]) => [key, walk.convert(field, key)])),
    }),
    ...(required.length > 0 && { required }),
    ...((mode === "reject" || (mode === "strip" && io === "output")) && { additionalProperties: false }),
  };
}

function tupleShape({ items }: Of<"tuple">, walk: Walk): JsonSchema {
  const { target, io } = walk.options;
  const converted = items.map((item, index) => walk.convert(item, index));
  // The output ends at its last defined item, and JSON writes an undefined one before that as null.
  const mayBeNull = items.map((item, index) => io === "output" && index < items.length - 1 && mayBeAbsent(item, io));
  const minItems = items.map((item) => mayBeAbsent(item, io)).lastIndexOf(false) + 1;
  const sizes = { ...(minItems > 0 && { minItems }), maxItems: items.length };
  if (isOpenApi(target) || items.length === 0) {
    const kinds = distinct(converted);
    if (kinds.length > 1) walk.unsupported("a tuple of different items");
    const any = kinds.length > 1 ? { anyOf: kinds } : (kinds[0] ?? {});
    return { type: "array", items: mayBeNull.includes(true) ? orNull(any, target) : any, ...sizes };
  }
  const each = converted.map((item, index) => (mayBeNull[index] ? orNull(item, target) : item));
  return { type: "array", [target === "draft-07" ? "items" : "prefixItems"]: each, ...sizes };
}

function recordShape({ key, value }: Of<"record">, walk: Walk): JsonSchema {
  const { target, io } = walk.options;
  const additionalProperties = walk.convert(value, "*");
  const open = { type: "object", additionalProperties };
  // Two keys that become one are refused, which no keyword can say.
  if (io === "input" && changesValue(key, walk.options))
    return walk.unsupported("a key that is cleaned or transformed") ?? open;
  const propertyNames = walk.convert(key, "*");
  if (Object.keys(propertyNames).every((keyword) => keyword === "type")) return open;
  if (!isOpenApi(target)) return { ...open, propertyNames };
  const { type: _type, enum: names, ...more } = propertyNames;
  if (!Array.isArray(names) || Object.keys(more).length) return walk.unsupported("a rule on keys") ?? open;
  const properties = Object.fromEntries(names.map((name) => [name, structuredClone(additionalProperties)]));
  return { type: "object", properties, additionalProperties: false };
}

function variantShape(schema: Of<"variant">, walk: Walk): JsonSchema | undefined {
  const { key, options } = schema;
  const tags = tagsOf(schema, key);
  const tag = choiceShape(
    tags.filter((value) => value !== undefined),
    walk,
  );
  // An option that is left out fits anything, and then more than one would fit.
  const mayOverlap = !tag || (walk.options.io === "output" && changesValue(schema, walk.options));
  const converted = options.map((option) => walk.convert(option));
  if (mayOverlap) return { anyOf: converted };
  return {
    type: "object",
    properties: { [key]: tag },
    ...(!tags.includes(undefined) && { required: [key] }),
    oneOf: converted,
  };
}

/** Nothing, if the type cannot be expressed and is left out. */
export function shapeOf(given: AnySchema, walk: Walk): JsonSchema | undefined {
  const { target, io } = walk.options;
  const schema = inspect(given);
  switch (schema.kind) {
    case "string":
    case "number":
    case "boolean":
      return { type: schema.kind };
    case "unknown":
      return { not: onlyNull(target) };
    case "literal":
    case "one-of":
      return choiceShape(schema.options, walk);
    case "object":
      return objectShape(schema, walk);
    case "array":
      return { type: "array", items: walk.convert(schema.item, "*") };
    case "tuple":
      return tupleShape(schema, walk);
    case "record":
      return recordShape(schema, walk);
    case "union":
      return { anyOf: schema.options.map((option) => walk.convert(option)) };
    case "variant":
      return variantShape(schema, walk);
    case "nullable":
      return orNull(walk.convert(schema.wrapped), target);
    case "optional": {
      const isShown = io === "input" && isJson(schema.default);
      return both(walk.convert(schema.wrapped), isShown ? { default: structuredClone(schema.default) } : {});
    }
    case "lazy":
      return walk.convert(schema.resolve());
    case "checked":
    case "form":
      return walk.convert(schema.wrapped);
    case "transform":
      if (io === "output") return walk.unsupported("the output of a transform");
      if ("canFail" in schema) walk.unsupported("what a convert refuses");
      return walk.convert(schema.wrapped);
    case "adopted":
      return adoptedShape(schema, walk);
    case "date":
      return io === "output" ? { type: "string", format: "date-time" } : walk.unsupported("the type date");
    case "file":
      return isOpenApi(target) ? { type: "string", format: "binary" } : walk.unsupported("the type file");
    case "bigint":
    case "set":
    case "map":
    case "instance":
      return walk.unsupported(`the type ${schema.kind}`);
    default:
      return unreachable(schema);
  }
}
