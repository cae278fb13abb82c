import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { type Control, choiceControl } from "../../schema/control";
import type { Literal } from "../../schema/types/scalars";
import { builtIn } from "./built-in";

// A missing value is asked for in the words of its control, which shows in what the library would have wanted.

const BY_TYPE: Readonly<Record<string, Control>> = {
  boolean: "yes-no",
  date: "date",
  file: "file",
  array: "list",
  set: "list",
};

const BY_CODE: Readonly<Record<string, Control>> = {
  accepted: "checkbox",
  "iso-date": "date",
  "iso-date-time": "date",
  "time-of-day": "time",
};

function controlFor({ code, params: { expected, options } }: Issue): Control | undefined {
  if (code === "type") return typeof expected === "string" && !options ? getOwn(BY_TYPE, expected) : undefined;
  if (code !== "one-of" || !Array.isArray(options)) return getOwn(BY_CODE, code);
  return choiceControl(options as Literal[]);
}

export const requiredAs = (control: Control | undefined, optional?: boolean): Issue =>
  control || optional ? builtIn("required", {}, { control, optional: optional || undefined }) : builtIn("required");

/** `required`, for a field in which a wrong value gives `wanted`. `optional` is for null where absence would do. */
export const missingIssue = (wanted: Issue | undefined, optional?: boolean): Issue =>
  requiredAs(wanted && controlFor(wanted), optional);

/** `wanted`, unless there is no value to find fault with. */
export const unlessMissing = (wanted: Issue, value: unknown): Issue =>
  value == null && wanted.code !== "prohibited" ? missingIssue(wanted) : wanted;
