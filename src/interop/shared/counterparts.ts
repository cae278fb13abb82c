import type { ExpectedType } from "../../errors/codes";
import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { fieldParam } from "../../rules/fields/field-param";
import { fileType } from "../../rules/index";
import { builtIn, type PlainCode } from "./built-in";

// Our issues for the constraints that every library has.

export type Side = "min" | "max";
export type Bound = Side | "exact";
export type Measured = "text" | "items" | "properties" | "file";
export type TextUnit = "bytes" | "code-points";

/** There is no code for an exact size of a file, or an exact number of entries. */
export function sizeIssue(of: Measured, bound: Bound, size: number, unit?: TextUnit): Issue | undefined {
  switch (of) {
    case "text":
      if (bound === "exact") return builtIn("length", { length: size, unit });
      return bound === "min" ? builtIn("min-length", { min: size, unit }) : builtIn("max-length", { max: size, unit });
    case "items":
      if (bound === "exact") return builtIn("item-count", { count: size });
      return bound === "min" ? builtIn("min-items", { min: size }) : builtIn("max-items", { max: size });
    case "properties":
      if (bound === "exact") return;
      return bound === "min" ? builtIn("min-properties", { min: size }) : builtIn("max-properties", { max: size });
    case "file": {
      if (bound === "exact") return;
      const bytes = { kind: "bytes", value: size } as const;
      return bound === "min" ? builtIn("min-file-size", { min: bytes }) : builtIn("max-file-size", { max: bytes });
    }
  }
}

/** An exact number of entries, as the limit that `value` broke. */
export const entryCountIssue = (count: number, value: unknown): Issue | undefined =>
  sizeIssue("properties", Object.keys(Object(value)).length < count ? "min" : "max", count);

export function numberLimit(side: Side, limit: number | bigint, exclusive: boolean): Issue {
  if (exclusive && Number(limit) === 0) return builtIn(side === "min" ? "positive" : "negative");
  return side === "min"
    ? builtIn(exclusive ? "exclusive-min" : "min", { min: limit })
    : builtIn(exclusive ? "exclusive-max" : "max", { max: limit });
}

/** For a number that is too far from zero to be exact. */
export const safeLimit = (value: unknown): Issue =>
  Number(value) < 0
    ? numberLimit("min", Number.MIN_SAFE_INTEGER, false)
    : numberLimit("max", Number.MAX_SAFE_INTEGER, false);

/** `limit` is a Date, or text: a calendar date, an instant or a time of day. */
export function timeLimit(side: Side, limit: Date | string, exclusive: boolean): Issue {
  const code = `${exclusive ? "" : "on-or-"}${side === "min" ? "after" : "before"}` as const;
  const isDated = typeof limit === "string" && /^\d{4}-\d\d-\d\d/.test(limit) && !Number.isNaN(Date.parse(limit));
  if (isDated && limit.length === 10) return builtIn(code, { limit: { kind: "date", value: limit } });
  return builtIn(code, { limit: isDated && /(Z|[+-]\d\d:\d\d)$/i.test(limit) ? new Date(limit) : limit });
}

/** A limit that is another field's value. That was submitted, so only the field can be named. */
export function fieldLimit(side: Side, key: string, exclusive: boolean, type: "number" | "date"): Issue {
  const code = `${side === "min" ? "greater" : "less"}-${exclusive ? "than" : "or-equal"}` as const;
  return builtIn(code, { other: fieldParam(key), type });
}

const TYPES: Readonly<Record<string, ExpectedType>> = {
  string: "string",
  number: "number",
  bigint: "bigint",
  boolean: "boolean",
  date: "date",
  file: "file",
  blob: "file",
  object: "object",
  record: "object",
  array: "array",
  tuple: "array",
  map: "map",
  set: "set",
};

/** The issue for a value that is not of the type with this lower-case name. */
export function typeIssue(name: string): Issue {
  if (name === "never" || name === "undefined" || name === "void") return builtIn("prohibited");
  return name === "null" ? choiceIssue([null]) : builtIn("type", { expected: getOwn(TYPES, name) ?? "instance" });
}

export function choiceIssue(values: readonly unknown[]): Issue {
  const options = values.filter((value) => value !== undefined);
  return options.length ? builtIn("one-of", { options }) : builtIn("prohibited");
}

/** Takes a regex as it is printed, or its source alone. */
export function patternIssue(printed: string, code: "pattern" | "not-pattern" = "pattern"): Issue {
  const end = printed[0] === "/" ? printed.lastIndexOf("/") : 0;
  const flags = printed.slice(end + 1);
  if (end < 1 || /[^a-z]/.test(flags)) return builtIn(code, { regex: printed });
  return builtIn(code, { regex: printed.slice(1, end), flags: flags.replace(/[gy]/g, "") || undefined });
}

export const isMediaTypes = (types: unknown): types is string[] =>
  Array.isArray(types) && types.length > 0 && types.every((type) => typeof type === "string" && type.includes("/"));

export const fileTypeIssue = (types: readonly string[]): Issue =>
  builtIn("file-type", { ...fileType(types).params, types });

/** A library's names for the constraints whose codes need no params. */
export type PlainCodes = Readonly<Record<string, PlainCode>>;

export function plainIssue(codes: PlainCodes, name: string): Issue | undefined {
  const code = getOwn(codes, name);
  return code && builtIn(code);
}
