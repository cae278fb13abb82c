import type { AnySchema } from "../../engine/types";
import { getOwn } from "../../errors/own";
import { alternativesOf, type KnownSchema } from "../../schema/inspect";

/** Whether a value of these schemas can only end up with one that passes `test`. */
export function takesOnly(schemas: readonly AnySchema[], test: (schema: KnownSchema) => boolean): boolean {
  const targets = alternativesOf(schemas);
  return targets.length > 0 && targets.every(test);
}

/** The schemas that the member `key` of a value may have to meet. */
export const schemasUnder = (schemas: readonly AnySchema[], key: string): AnySchema[] =>
  alternativesOf(schemas).flatMap((target) => {
    if ("shape" in target) return getOwn(target.shape, key) ?? [];
    if ("items" in target) return target.items[Number(key)] ?? [];
    if ("item" in target) return target.item;
    return "value" in target ? target.value : [];
  });
