import { type Issue, issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import { fileType } from "../rules/files";

// Our issues for the constraints that every library has.

export type Bound = "min" | "max" | "exact";

const SIZE_CODES = {
  text: { min: "min-length", max: "max-length", exact: "length" },
  items: { min: "min-items", max: "max-items", exact: "item-count" },
  properties: { min: "min-properties", max: "max-properties" },
  file: { min: "min-file-size", max: "max-file-size" },
};

export function sizeIssue(of: keyof typeof SIZE_CODES, bound: Bound, size: unknown, unit?: string): Issue | undefined {
  const code = getOwn<string>(SIZE_CODES[of], bound);
  const name = bound !== "exact" ? bound : of === "text" ? "length" : "count";
  return code ? issue(code, { [name]: of === "file" ? { kind: "bytes", value: size } : size, unit }) : undefined;
}

export function numberLimit(bound: "min" | "max", limit: unknown, exclusive: boolean): Issue {
  if (exclusive && Number(limit) === 0) return issue(bound === "min" ? "positive" : "negative");
  return issue(exclusive ? `exclusive-${bound}` : bound, { [bound]: limit });
}

/** `limit` is a Date, or text: a calendar date, an instant or a time of day. */
export function timeLimit(bound: "min" | "max", limit: Date | string, exclusive: boolean): Issue {
  const code = `${exclusive ? "" : "on-or-"}${bound === "min" ? "after" : "before"}`;
  const isDated = typeof limit === "string" && /^\d{4}-\d\d-\d\d/.test(limit) && !Number.isNaN(Date.parse(limit));
  if (isDated && limit.length === 10) return issue(code, { limit: { kind: "date", value: limit } });
  return issue(code, { limit: isDated && /(Z|[+-]\d\d:\d\d)$/i.test(limit) ? new Date(limit) : limit });
}

const TYPES = /^(string|number|bigint|boolean|date|file|object|array|map|set)$/;

/** The issue for a value that is not of the type with this lower-case name. */
export function typeIssue(name: string): Issue {
  if (/^(never|undefined|void)$/.test(name)) return issue("prohibited");
  if (name === "null") return choiceIssue([null]);
  if (name === "blob") return typeIssue("file");
  return issue("type", { expected: TYPES.test(name) ? name : "instance" });
}

export function choiceIssue(values: readonly unknown[]): Issue {
  const options = values.filter((value) => value !== undefined);
  return options.length ? issue("one-of", { options }) : issue("prohibited");
}

/** Takes a regex as it is printed, or its source alone. */
export function patternIssue(printed: string): Issue {
  const [, regex = printed, flags = ""] = /^\/(.*)\/([a-z]*)$/s.exec(printed) ?? [];
  return issue("pattern", { regex, flags: flags.replace(/[gy]/g, "") || undefined });
}

export const isMediaTypes = (types: unknown): types is string[] =>
  Array.isArray(types) && types.length > 0 && types.every((type) => typeof type === "string" && type.includes("/"));

export const fileTypeIssue = (types: readonly string[]): Issue => issue("file-type", fileType(types).params);

/** Looks a name up in a table of codes that need no params. */
export function plainIssue(codes: Readonly<Record<string, string>>, name: string): Issue | undefined {
  const code = getOwn(codes, name);
  return code ? issue(code) : undefined;
}
