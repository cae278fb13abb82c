import { checked } from "../schema/checked";
import type { KnownSchema } from "../schema/inspect";
import { map, record } from "../schema/keyed";
import { lazy } from "../schema/lazy";
import { set, tuple } from "../schema/lists";
import type { AnySchema, Fitting } from "../schema/types";
import { union } from "../schema/union";
import { variant } from "../schema/variant";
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
    default:
      return schema;
  }
}
