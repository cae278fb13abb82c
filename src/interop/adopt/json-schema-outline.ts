import type { AnySchema } from "../../engine/types";
import { getOwn } from "../../errors/own";
import { array, tuple } from "../../schema/lists";
import { object } from "../../schema/object";
import {
  choiceOutline,
  intersectionOutline,
  notesFor,
  outlining,
  recordOutline,
  scalarOutline,
  unionOutline,
  wrapped,
} from "../shared/outlines";

type Schemas = Readonly<Record<string, JsonSchema>>;

/** The keywords of draft 2020-12 that tell of fields and types. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly $defs?: Schemas;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly properties?: Schemas;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema;
  readonly items?: JsonSchema;
  readonly prefixItems?: readonly JsonSchema[];
}

export function jsonSchemaOutline(root: JsonSchema): AnySchema {
  return outlining(root, (node, outline) => {
    const { $ref, type, properties, required = [], prefixItems, allOf } = node;
    const options = node.anyOf ?? node.oneOf;
    function ofType(name: string): AnySchema {
      if (name === "array") return prefixItems ? tuple(prefixItems.map(outline)) : array(outline(node.items || {}));
      if (name !== "object") return scalarOutline(name === "integer" ? "number" : name, notesFor([name, node.format]));
      if (!properties) return recordOutline(outline(node.additionalProperties || {}));
      const fields = Object.entries(properties);
      return object(
        Object.fromEntries(
          fields.map(([key, field]) => [key, wrapped(outline(field), !required.includes(key), false)]),
        ),
      );
    }
    if ($ref) return outline($ref === "#" ? root : (getOwn(root.$defs, $ref.replace("#/$defs/", "")) ?? {}));
    if (node.enum || node.const !== undefined) return choiceOutline(node.enum ?? [node.const]);
    if (options && !properties) return unionOutline(options.map(outline));
    if (type) return unionOutline([type].flat().map(ofType));
    return allOf?.length ? intersectionOutline(allOf.map(outline)) : scalarOutline("unknown");
  });
}
