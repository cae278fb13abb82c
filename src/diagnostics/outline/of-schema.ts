import { MAX_RESOLVED } from "../../engine/reachable";
import type { AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { inspect, type KnownSchema } from "../../schema/inspect";
import { hasSecret } from "../../schema/secrets";
import { type Outline, outlineAll } from "./outline";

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
    isSecret: hasSecret(schema),
    ...partsOf(inspect(schema), outlineOf),
  }));
}
