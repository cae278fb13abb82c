import type { AnySchema } from "../../engine/types";
import { array, tuple } from "../../schema/lists";
import { object } from "../../schema/object";
import { optional } from "../../schema/wrappers";
import { choiceOutline, note, notesFor, recordOutline, scalarOutline, unionOutline } from "../shared/outlines";

/** A type as its `json` has it: a name, a union, or constraints. */
export type ArkNode = string | readonly ArkNode[] | Constraints;

interface Property {
  readonly key: string;
  readonly value: ArkNode;
}

interface Constraints {
  readonly unit?: unknown;
  readonly domain?: ArkNode;
  readonly proto?: ArkNode;
  readonly branches?: readonly ArkNode[];
  readonly in?: ArkNode;
  readonly morphs?: readonly ArkNode[];
  readonly required?: readonly Property[];
  readonly optional?: readonly Property[];
  readonly index?: readonly Property[];
  readonly sequence?: ArkNode;
  readonly variadic?: ArkNode;
  readonly prefix?: readonly ArkNode[];
  readonly divisor?: unknown;
  readonly pattern?: readonly { readonly meta?: string | { readonly description?: string } }[];
}

const isUnion = (node: ArkNode): node is readonly ArkNode[] => Array.isArray(node);

function listOutline(sequence: ArkNode): AnySchema {
  const { prefix = [], variadic } = sequence as Constraints;
  if (variadic) return array(arkOutline([...prefix, variadic]));
  return prefix.length ? tuple(prefix.map(arkOutline)) : array(arkOutline(sequence));
}

function anyOf(options: readonly ArkNode[]): AnySchema {
  const units = options.filter((option): option is Constraints => typeof option === "object" && "unit" in option);
  const values = units.map(({ unit }) => (unit === "undefined" ? undefined : unit));
  const isBoolean = values.includes(true) && values.includes(false);
  const choices = values.filter((value) => !isBoolean || typeof value !== "boolean");
  return unionOutline([
    ...(isBoolean ? [scalarOutline("boolean")] : []),
    choiceOutline(choices),
    ...options.filter((option) => !units.includes(option as Constraints)).map(arkOutline),
  ]);
}

/** A reference to a type that contains itself is only a name there, and so is unknown. */
export function arkOutline(node: ArkNode): AnySchema {
  if (typeof node === "string")
    return node === "undefined" ? choiceOutline([undefined]) : scalarOutline(node.toLowerCase());
  if (isUnion(node)) return anyOf(node);
  const {
    domain,
    proto,
    branches,
    morphs,
    required = [],
    optional: optionals = [],
    index,
    sequence,
    pattern = [],
  } = node;
  if ("unit" in node) return anyOf([node]);
  if (branches) return anyOf(branches);
  if (morphs) return arkOutline(node.in ?? morphs[0]!);
  if (sequence) return listOutline(sequence);
  if (required.length || optionals.length) {
    return object(
      Object.fromEntries([
        ...required.map(({ key, value }) => [key, arkOutline(value)]),
        ...optionals.map(({ key, value }) => [key, optional(arkOutline(value))]),
      ]),
    );
  }
  if (index?.[0]) return recordOutline(arkOutline(index[0].value));
  const base = domain ?? proto ?? "unknown";
  if (typeof base !== "string") return arkOutline(base);
  const words = pattern.flatMap(({ meta }) =>
    `${typeof meta === "object" ? meta.description : meta}`.toLowerCase().split(" "),
  );
  return scalarOutline(base.toLowerCase(), node.divisor ? [note("whole-number")] : notesFor(words));
}
