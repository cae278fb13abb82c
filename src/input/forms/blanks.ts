import type { AnySchema } from "../../engine/types";
import { isDate } from "../../errors/built-ins";
import { isFile, isRecord } from "../../errors/own";
import { alternativesOf, inspect, isChoice, isGroup, isList, type KnownSchema, unwrapped } from "../../schema/inspect";
import { trimUnseen } from "../typed/characters";

// What is blank, and what that means to a schema.

/** What a control sends when it is left alone, or what a form library makes of that: NaN or an invalid Date. */
export function isUnfilled(input: unknown): boolean {
  if (typeof input === "string") return trimUnseen(input) === "";
  if (typeof input !== "object") return input === undefined || Number.isNaN(input);
  if (isRecord(input)) return false;
  if (isFile(input)) return !input.name && !input.size;
  return isFileList(input) ? !input.length : isDate(input) && Number.isNaN(input.getTime());
}

export const isFileList = (input: unknown): input is ArrayLike<File> =>
  Object.prototype.toString.call(input) === "[object FileList]";

/** What a form library holds for a control that sends nothing: an unticked box, or a choice that was not made. */
const isUnsent = (input: unknown) => input === null || input === false || (Array.isArray(input) && !input.length);

/** Whether a control, or every control of a group, was left alone. */
export function isUntouched(input: unknown, depthLeft: number): boolean {
  if (typeof input !== "object" || (!isRecord(input) && !Array.isArray(input))) return isUnfilled(input);
  const members = Object.values(input).filter((member) => !isUnsent(member));
  return depthLeft > 0 && members.length > 0 && members.every((member) => isUntouched(member, depthLeft - 1));
}

/** Whether the input is null, false or an empty list only because its control sends nothing, and not as a value. */
export const standsForNothing = (input: unknown, schema: AnySchema): boolean =>
  isUnsent(input) &&
  !(input === null && takesNull(schema)) &&
  alternativesOf([schema]).every((target) => {
    if (target.kind === "unknown") return false;
    if (input !== false) return input === null || !takesEmptyList(target);
    // A checkbox with a value stands for text, a choice or a list.
    if (isChoice(target)) return !target.options.includes(false);
    return target.kind === "string" || isList(target);
  });

const takesEmptyList = (schema: KnownSchema): boolean =>
  isList(schema) && schema.rules.every(({ role, test }) => role !== "check" || test?.([] as never) !== false);

function takesNull(schema: AnySchema): boolean {
  const target = unwrapped(schema);
  if (allows("nullable", schema)) return true;
  if (target.kind === "union") return target.options.some(takesNull);
  return isChoice(target) && target.options.includes(null);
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
    isChoice(target)
      ? target.options.includes(text as string)
      : typeof text === "string" && (target.kind === "string" || target.kind === "unknown"),
  );

/** Whether an empty element is a value to this schema: empty text, or an empty container. */
export const takesEmptyElement = (schema: AnySchema, text: unknown): boolean =>
  takesBlank(schema, text) || alternativesOf([schema]).some((target) => isGroup(target) || isList(target));

/** The values of a schema that takes nothing but booleans, as a checkbox gives; none for any other. */
export function checkboxValues(schema: KnownSchema): readonly unknown[] {
  if (schema.kind === "boolean") return [true, false];
  return isChoice(schema) && schema.options.every((option) => typeof option === "boolean") ? schema.options : [];
}

/** Whether a form says a value of this schema by sending nothing. */
export function takesAbsence(schema: AnySchema): boolean {
  const target = unwrapped(schema);
  if (allows("optional", schema) || allows("nullable", schema)) return true;
  if (target.kind === "union") return target.options.some(takesAbsence);
  if (checkboxValues(target).includes(false)) return true;
  if (isChoice(target)) return target.options.includes(null);
  return target.kind === "array" || target.kind === "set";
}
