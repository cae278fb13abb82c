import { isFile, isRecord } from "../errors/own";
import { alternativesOf, inspect, type KnownSchema, unwrapped } from "../schema/inspect";
import type { AnySchema } from "../schema/types";

// What is blank, and what that means to a schema.

/** What a control sends when it is left alone. */
export function isBlank(input: unknown): boolean {
  if (typeof input === "string") return input.trim() === "";
  return input === undefined || (isFile(input) && !input.name && !input.size);
}

/** Whether a control, or every control of a group, was left alone. */
export function isUntouched(input: unknown, depthLeft: number): boolean {
  if (!isRecord(input) && !Array.isArray(input)) return isBlank(input);
  const members = Object.values(input);
  return depthLeft > 0 && members.length > 0 && members.every((member) => isUntouched(member, depthLeft - 1));
}

/** Whether the schema has this among its wrappers. */
export function allows(wrapper: "optional" | "nullable", schema: AnySchema): boolean {
  const known = inspect(schema);
  if (known.kind === "lazy") return allows(wrapper, known.resolve());
  return known.kind === wrapper || ("wrapped" in known && allows(wrapper, known.wrapped));
}

/** Whether blank text is a value to this schema, rather than the lack of one. */
export const takesBlank = (schema: AnySchema, text: unknown): boolean =>
  alternativesOf([schema]).some((target) =>
    target.kind === "literal" || target.kind === "one-of"
      ? target.options.includes(text as string)
      : typeof text === "string" && (target.kind === "string" || target.kind === "unknown"),
  );

/** Whether an empty element is a value to this schema: empty text, or an empty container. */
export const takesEmptyElement = (schema: AnySchema, text: unknown): boolean =>
  takesBlank(schema, text) ||
  alternativesOf([schema]).some(({ kind }) => ["object", "record", "map", "array", "tuple", "set"].includes(kind));

/** The values of a schema that takes nothing but booleans, as a checkbox gives; none for any other. */
export function checkboxValues(schema: KnownSchema): readonly unknown[] {
  if (schema.kind === "boolean") return [true, false];
  const isChoice = schema.kind === "literal" || schema.kind === "one-of";
  return isChoice && schema.options.every((option) => typeof option === "boolean") ? schema.options : [];
}

/** Whether a form says a value of this schema by sending nothing. */
export function takesAbsence(schema: AnySchema): boolean {
  const target = unwrapped(schema);
  if (allows("optional", schema) || allows("nullable", schema)) return true;
  if (target.kind === "union") return target.options.some(takesAbsence);
  if (checkboxValues(target).includes(false)) return true;
  if (target.kind === "literal" || target.kind === "one-of") return target.options.includes(null);
  return target.kind === "array" || target.kind === "set";
}
