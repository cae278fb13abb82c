import type { AnySchema } from "../../engine/types";
import { setOwn } from "../../errors/own";
import { alternativesOf, isList } from "../../schema/inspect";
import { listItems } from "../header-syntax";
import type { Incoming } from "../incoming";
import { takesOnly } from "./schemas";

type Field = [name: string, schema?: AnySchema];

/** The headers that a schema asks for. A record asks for all that were sent. */
const wantedBy = (schema: AnySchema, incoming: Incoming<unknown>): Field[] =>
  alternativesOf([schema]).flatMap((target): Field[] =>
    target.kind === "object" ? Object.entries(target.shape) : Array.from(incoming.headerNames(), (name) => [name]),
  );

/** The headers that the schema names, spelt as it spells them. A list field gets the items of its header. */
export function pickHeaders(schema: AnySchema, incoming: Incoming<unknown>): Record<string, unknown> {
  const picked: Record<string, unknown> = {};
  for (const [name, field] of wantedBy(schema, incoming)) {
    const value = incoming.header(name.toLowerCase());
    const hasItems = field && takesOnly([field], isList);
    if (value !== undefined) setOwn(picked, name, hasItems ? listItems(name, value) : value);
  }
  return picked;
}
