import type { AnySchema } from "../engine/types";
import { unreachable } from "../errors/mistake";
import { getOwn } from "../errors/own";
import { inspect, isList, type KnownSchema } from "./inspect";

// Which schemas may the value at a place meet? Without the value, every option of a union counts.

/** The schemas that `schema` hands its own value to, and those that it hands the child at `step` to. */
function handsOn(
  schema: KnownSchema,
  step?: string | number,
): { same?: readonly AnySchema[]; below?: readonly (AnySchema | undefined)[] } {
  switch (schema.kind) {
    case "optional":
    case "nullable":
    case "transform":
    case "checked":
    case "form":
    case "adopted":
      return { same: [schema.wrapped] };
    case "lazy":
      return { same: [schema.resolve()] };
    case "union":
    case "variant":
      return { same: schema.options };
    case "object":
      return { below: step === undefined ? [] : [getOwn(schema.shape, step)] };
    case "array":
    case "set":
      return { below: [schema.item] };
    case "tuple":
      return { below: isPosition(step) ? [schema.items[+step!]] : schema.items };
    case "record":
    case "map":
      return { below: [schema.key, schema.value] };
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
      return {};
    default:
      return unreachable(schema);
  }
}

const isPosition = (step: string | number | undefined) => /^\d+$/.test(`${step}`);

/**
 * These schemas, and all that the same value meets within them. Forms and XML may send a list as its
 * one item, so `throughLists` counts the items' schemas too.
 */
export function layersOf(schemas: readonly AnySchema[], throughLists = false): KnownSchema[] {
  const layers = new Set(schemas.map(inspect));
  for (const layer of layers) {
    const { same = [], below = [] } = handsOn(layer);
    for (const inner of throughLists && isList(layer) ? below : same) layers.add(inspect(inner!));
  }
  return [...layers];
}

/** The schemas of the child at `step`, in a value of these schemas. */
export const schemasBelow = (schemas: readonly AnySchema[], step: string | number): AnySchema[] =>
  layersOf(schemas, !isPosition(step))
    .flatMap((layer) => handsOn(layer, step).below ?? [])
    .filter((child) => child !== undefined);
