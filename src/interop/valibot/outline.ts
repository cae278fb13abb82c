import type { AnySchema } from "../../engine/types";
import { map } from "../../schema/keyed";
import { lazy } from "../../schema/lazy";
import { array, set, tuple } from "../../schema/lists";
import {
  ANY_KEY,
  choiceOutline,
  intersectionOutline,
  notesFor,
  objectOutline,
  outlining,
  recordOutline,
  scalarOutline,
  unionOutline,
  wrapped,
} from "../shared/outlines";
import type { SchemaParts } from "./unions";

/** A pipe's first item may be a pipe itself. What follows a conversion is not about the input. */
const actionsOf = ({ pipe = [] }: SchemaParts): SchemaParts[] => {
  const end = pipe.findIndex(
    ({ kind, type }) => kind === "transformation" && !/^(trim|to_\w+_case|normalize)/.test(type),
  );
  return pipe.slice(0, end < 0 ? undefined : end).flatMap((item) => (item.pipe ? actionsOf(item) : item));
};

function build(node: SchemaParts, outline: (node: SchemaParts) => AnySchema): AnySchema {
  const { type, entries, items, item, value, rest, options = [], getter } = node;
  if (node.wrapped) {
    const inner = outline(node.wrapped);
    return type.startsWith("non_") ? inner : wrapped(inner, type !== "nullable", /^null/.test(type));
  }
  if (entries) return objectOutline(entries, outline);
  if (items) return rest ? array(unionOutline([...items, rest].map(outline))) : tuple(items.map(outline));
  switch (type) {
    case "array":
      return array(outline(item!));
    case "set":
      return set(outline(value!));
    case "map":
      return map(ANY_KEY, outline(value!));
    case "record":
      return recordOutline(outline(value!));
    case "union":
    case "variant":
      return unionOutline(options.map(outline));
    case "intersect":
      return intersectionOutline(options.map(outline));
    case "literal":
      return choiceOutline([node.literal]);
    case "picklist":
    case "enum":
      return choiceOutline(options);
    case "lazy":
      // A getter that takes the input gives no one schema.
      return node.async || getter!.length ? scalarOutline("unknown") : lazy(() => outline(getter!(undefined)));
    case "instance":
      return scalarOutline(`${node.expects}`.toLowerCase());
    default: {
      const actions = actionsOf(node);
      const isBox = type === "boolean" && actions.some((one) => one.literal === true || one.requirement === true);
      return isBox ? choiceOutline([true]) : scalarOutline(type, notesFor(actions.map((action) => action.type)));
    }
  }
}

export const valibotOutline = (source: SchemaParts): AnySchema => outlining(source, build);
