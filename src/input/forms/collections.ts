import type { KnownSchema } from "../../schema/inspect";

export type ListSchema = Extract<KnownSchema, { kind: "array" | "set" | "tuple" }>;

export const isList = (schema: KnownSchema): schema is ListSchema =>
  schema.kind === "array" || schema.kind === "set" || schema.kind === "tuple";

/** Whether the schema's members have names. */
export const isGroup = ({ kind }: KnownSchema): boolean => kind === "object" || kind === "record" || kind === "map";

/** A Set that still yields every item of the list, so that after a duplicate errors keep their positions. */
export const setOf = (items: readonly unknown[]): Set<unknown> =>
  Object.assign(new Set(items), { [Symbol.iterator]: () => items.values() });
