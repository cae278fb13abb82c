import type { AnySchema, Fitting } from "../engine/types";
import { unreachable } from "../errors/mistake";
import { checked } from "../schema/checked";
import { convert } from "../schema/convert";
import type { KnownSchema } from "../schema/inspect";
import { map, record } from "../schema/keyed";
import { lazy } from "../schema/lazy";
import { set, tuple } from "../schema/lists";
import { union } from "../schema/union/union";
import { variant } from "../schema/union/variant";
import { nullable, optional, transform } from "../schema/wrappers";
import type { Compile } from "./frame";

/** A schema that has no generated code of its own, made again round its compiled children. */
export function rebuild(schema: KnownSchema, compile: Compile): AnySchema {
  const rules = schema.rules as Fitting<unknown>;
  switch (schema.kind) {
    case "optional":
      return optional(compile(schema.wrapped), schema.default as never);
    case "nullable":
      return nullable(compile(schema.wrapped), ...rules);
    case "transform":
      if ("canFail" in schema) return convert(compile(schema.wrapped), schema.convert as never, ...rules);
      return transform(compile(schema.wrapped), schema.convert as (value: unknown) => unknown, ...rules);
    case "checked":
      return checked(compile(schema.wrapped), schema.name);
    case "lazy":
      return lazy(() => compile(schema.resolve()), ...rules);
    case "tuple":
      return tuple(schema.items.map(compile), ...rules);
    case "record":
      return record(schema.key, compile(schema.value), ...rules);
    case "map":
      return map(compile(schema.key), compile(schema.value), ...rules);
    case "set":
      return set(compile(schema.item), ...rules);
    case "union":
      return union(schema.options.map(compile), ...rules);
    case "variant":
      return variant(schema.key, schema.options.map(compile) as [], ...rules);
    // These have code of their own, have no children, or run their children in their own way.
    case "object":
    case "array":
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "file":
    case "unknown":
    case "instance":
    case "literal":
    case "one-of":
    case "form":
    case "adopted":
      return schema;
    default:
      return unreachable(schema);
  }
}
