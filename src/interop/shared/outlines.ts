import type { Reads } from "../../engine/rule-traits";
import type { AnyRule, AnySchema, Rule } from "../../engine/types";
import type { Code } from "../../errors/codes";
import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { oneOf } from "../../schema/choices";
import { inspect, unwrapped } from "../../schema/inspect";
import { record } from "../../schema/keyed";
import { lazy } from "../../schema/lazy";
import { object } from "../../schema/object";
import { bigint, boolean, date, file, number, string, unknown } from "../../schema/scalars";
import type { Literal } from "../../schema/types/scalars";
import { union } from "../../schema/union/union";
import { nullable, optional } from "../../schema/wrappers";

// An outline is a foreign schema's fields and types in our own kinds. It says how to read a form for
// that schema and how to ask for a missing value, and never whether a value is valid.

/** A rule that demands nothing, and only tells something of its field. */
export interface Note extends Rule<unknown> {
  /** An issue to give in place of the library's of one code, whose example the field refuses. */
  readonly sharpens?: readonly [Code, Issue] | undefined;
  /** A pattern that the library checks but leaves out of its issues. */
  readonly regex?: RegExp | undefined;
}

const CONTROLS = { day: "date", instant: "date", "time-of-day": "time" } as const;

export const note = (reads: Reads, sharpens?: Note["sharpens"]): Note => ({
  name: "outline",
  reads,
  control: getOwn<AnyRule["control"]>(CONTROLS, reads),
  sharpens,
  test: () => true,
});

const READINGS: readonly (readonly [RegExp, Reads])[] = [
  [/^(iso_?)?date$/i, "day"],
  [/^(date-?time|iso_timestamp)$/, "instant"],
  [/^(iso_)?time(_second)?$/, "time-of-day"],
  [/^((rfc_)?email|ur[il]|hostname|domain|ip(v[46])?|[gu]uid|ulid)$/, "token"],
  [/^(credit_?card|iban|e164|digits)$/i, "digits"],
  [/^(u?int(32|eger)?|safe_?int(eger)?|port)$/, "whole-number"],
];

/** The notes for a library's names of checks and formats, which are much the same in all. */
export const notesFor = (names: readonly unknown[]): Note[] =>
  READINGS.filter(([form]) => names.some((name) => form.test(`${name}`))).map(([, reads]) => note(reads));

/** The outline of a type that has no parts, by its lower-case name. Any other is unknown. */
export function scalarOutline(name: string, notes: readonly Note[] = []): AnySchema {
  if (name === "string") return string(...notes);
  if (name === "number") return number(...notes);
  if (name === "null") return choiceOutline([null]);
  if (name === "undefined") return choiceOutline([undefined]);
  return (getOwn<() => AnySchema>({ bigint, boolean, date, file, blob: file }, name) ?? unknown)();
}

/** A box that must be ticked. Unlike the literal `true`, a form reads it as false when it is left alone. */
export const boxOutline = (): AnySchema => boolean({ name: "outline", control: "checkbox", test: () => true });

/** What `null` or `undefined` alone is made of, beside its wrapper. */
const NOTHING = /* @__PURE__ */ unknown();

export function wrapped(inner: AnySchema, isOptional: boolean | undefined, isNullable: boolean | undefined): AnySchema {
  const outline = isNullable ? nullable(inner) : inner;
  return isOptional ? optional(outline) : outline;
}

export function choiceOutline(values: readonly unknown[]): AnySchema {
  const options: unknown[] = values.filter((value) => value != null);
  const isLiteral = (value: unknown): value is Literal =>
    Object(value) !== value && typeof value !== "symbol" && !Number.isNaN(value);
  const inner = !options.length ? NOTHING : options.every(isLiteral) ? oneOf(options) : unknown();
  return wrapped(inner, values.includes(undefined), values.includes(null));
}

/** Absence and null are taken out of the options, and allowed of the whole. */
export function unionOutline(given: readonly AnySchema[]): AnySchema {
  const wrappers = new Set<string>();
  const bare = (option: AnySchema): AnySchema => {
    const known = inspect(option);
    if (known.kind !== "optional" && known.kind !== "nullable") return option;
    wrappers.add(known.kind);
    return bare(known.wrapped);
  };
  const options = given.map(bare).filter((option) => option !== NOTHING);
  const inner = options.length > 1 ? union(options) : (options[0] ?? NOTHING);
  return wrapped(inner, wrappers.has("optional"), wrappers.has("nullable"));
}

/** Of objects, it has all their fields. Of anything else, it is the first that is known. */
export function intersectionOutline(parts: readonly AnySchema[]): AnySchema {
  return lazy(() => {
    const shapes = parts.map(unwrapped).flatMap((part) => (part.kind === "object" ? [part.shape] : []));
    if (shapes.length === parts.length) return object(Object.fromEntries(shapes.flatMap(Object.entries)));
    return parts.find((part) => part.kind !== "unknown") ?? unknown();
  });
}

export const objectOutline = <Node>(
  fields: Readonly<Record<string, Node>>,
  outline: (node: Node) => AnySchema,
): AnySchema => object(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, outline(field)])));

/** The key of every record and map, so that it can be told from their values. */
export const ANY_KEY = /* @__PURE__ */ string();

export const recordOutline = (value: AnySchema): AnySchema => record(ANY_KEY, value);

/** Outlines each node once, so that a schema may contain itself. */
export function outlining<Node>(
  root: Node,
  build: (node: Node, outline: (node: Node) => AnySchema) => AnySchema,
): AnySchema {
  const built = new Map<Node, AnySchema | undefined>();
  function outline(node: Node): AnySchema {
    if (built.has(node)) return built.get(node) ?? lazy(() => built.get(node)!);
    built.set(node, undefined);
    const made = build(node, outline);
    built.set(node, made);
    return made;
  }
  return outline(root);
}
