import { hasRole } from "../../engine/define";
import type { AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { inspect, type KnownSchema } from "../../schema/inspect";
import { type Outline, outlineAll } from "./outline";

/** Ends the search through a function that builds new lazy schemas without end. */
const MAX_RESOLVED = 1000;

export function outlineOfSchema(root: AnySchema): Outline {
  let resolved = 0;

  function partsOf(schema: KnownSchema, outlineOf: (schema: AnySchema) => Outline): Outline {
    if ("wrapped" in schema) return { same: [outlineOf(schema.wrapped)] };
    switch (schema.kind) {
      case "lazy":
        // What cannot be seen may be a secret.
        return resolved++ < MAX_RESOLVED ? { same: [outlineOf(schema.resolve())] } : { isSecret: true };
      case "union":
      case "variant":
        return { same: schema.options.map(outlineOf) };
      case "object":
        return { keys: new Map(Object.entries(schema.shape).map(([key, field]) => [key, outlineOf(field)])) };
      case "record":
      case "map":
        return { others: [outlineOf(schema.value)] };
      case "array":
      case "set":
        return { items: [outlineOf(schema.item)] };
      case "tuple":
        return { leading: schema.items.map(outlineOf) };
      case "literal":
      case "one-of":
        return { options: schema.options };
      case "string":
      case "number":
      case "bigint":
      case "boolean":
      case "date":
      case "file":
      case "instance":
      case "unknown":
        return {};
      default:
        return unreachable(schema);
    }
  }

  return outlineAll(root, (schema, outlineOf) => ({
    isSecret: schema.rules.some((rule) => hasRole(rule, "secret")),
    ...partsOf(inspect(schema), outlineOf),
  }));
}
