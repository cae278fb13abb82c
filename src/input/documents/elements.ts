import type { AnySchema } from "../../engine/types";
import { isRecord } from "../../errors/own";
import { alternativesOf } from "../../schema/inspect";

/** The key of an element's text where it also has attributes or children. */
export const TEXT_KEY = "#text";
/** The name written for the items of a list that has to be wrapped. */
export const ITEM_KEY = "item";

/** Whether `key` can be a field of a value of this schema. */
const canHave = (schema: AnySchema, key: string): boolean =>
  alternativesOf([schema]).some((target) =>
    target.kind === "object"
      ? Object.hasOwn(target.shape, key)
      : (target.kind === "record" || target.kind === "map" || target.kind === "unknown") && key !== ITEM_KEY,
  );

/** A single element where a list belongs is its only item, or wraps the items: `<tags><tag/><tag/></tags>`. */
export function listIn(element: unknown, item: AnySchema | undefined): unknown[] {
  const [only, ...others] = isRecord(element) ? Object.entries(element) : [];
  return only && !others.length && !(item && canHave(item, only[0])) ? [only[1]].flat() : [element];
}
