import { getOwn, isRecord } from "../../errors/own";
import { pointerKey } from "../../errors/path";
import { type Outline, outlineAll } from "./outline";

const valuesOf = (keyword: unknown): unknown[] => Object.values(Object(keyword));

/** The address of a schema without an `$id`. It is only for telling what a relative reference means. */
const NAMELESS = "schema:/root";

const addressOf = (reference: unknown, base: string): string | undefined =>
  typeof reference === "string" && URL.canParse(reference, base) ? new URL(reference, base).href : undefined;

/** Gives what a part's reference leads to. One to another document gives nothing, since that is never fetched. */
function resolverFor(root: object): (from: unknown, reference: unknown) => unknown {
  const named = new Map<string, unknown>([[NAMELESS, root]]);
  const bases = new Map<unknown, string>([[root, NAMELESS]]);
  for (const [part, outer] of bases) {
    const { $id, $anchor, $dynamicAnchor } = part as Record<string, unknown>;
    const address = addressOf($id, outer)?.replace(/#$/, "");
    const base = address?.split("#")[0] ?? outer;
    bases.set(part, base);
    if (address) named.set(address, part);
    for (const anchor of [$anchor, $dynamicAnchor])
      if (typeof anchor === "string") named.set(`${base}#${anchor}`, part);
    for (const inner of valuesOf(part)) if (Object(inner) === inner && !bases.has(inner)) bases.set(inner, base);
  }
  return (from, reference) => {
    const address = addressOf(reference, bases.get(from)!);
    if (!address) return;
    const [document, pointer = ""] = address.split("#");
    if (/^[^/]/.test(pointer)) return named.get(address);
    return pointer
      .split("/")
      .slice(1)
      .map((step) => pointerKey(decodeURIComponent(step)))
      .reduce((part, step) => getOwn(Object(part), step), named.get(document!));
  };
}

/** Of any draft. A secret is what has `writeOnly` or the format `password`. */
export function outlineOfJsonSchema(root: object): Outline {
  const resolve = resolverFor(root);
  return outlineAll<unknown>(root, (schema, outlineOf) => {
    if (!isRecord(schema)) return {};
    const each = (...parts: unknown[]) => parts.flat().filter(isRecord).map(outlineOf);
    const { properties, items, prefixItems = items } = schema;
    return {
      isSecret: schema.writeOnly === true || schema.format === "password",
      same: each(
        ...[schema.$ref, schema.$dynamicRef, schema.$recursiveRef].map((reference) => resolve(schema, reference)),
        ...[schema.allOf, schema.anyOf, schema.oneOf, schema.then, schema.else],
        ...[schema.dependentSchemas, schema.dependencies].map(valuesOf),
      ),
      ...(isRecord(properties) && {
        keys: new Map(Object.entries(properties).map(([key, field]) => [key, outlineOf(field)])),
      }),
      others: each(valuesOf(schema.patternProperties), schema.additionalProperties, schema.unevaluatedProperties),
      leading: Array.isArray(prefixItems) ? prefixItems.map(outlineOf) : [],
      items: each(Array.isArray(items) ? schema.additionalItems : items, schema.unevaluatedItems, schema.contains),
      ...("const" in schema ? { options: [schema.const] } : Array.isArray(schema.enum) && { options: schema.enum }),
    };
  });
}
