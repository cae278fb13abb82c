import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { builtIn } from "../shared/built-in";
import {
  type Bound,
  choiceIssue,
  entryCountIssue,
  fileTypeIssue,
  isMediaTypes,
  numberLimit,
  type PlainCodes,
  patternIssue,
  plainIssue,
  safeLimit,
  sizeIssue,
  type TextUnit,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { missingIssue } from "../shared/missing";
import { anyOfIssue } from "../shared/unions";
import type { ValibotIssue } from "./issue";

// Our issue for each kind of Valibot's.

const PLAIN: PlainCodes = {
  email: "email",
  rfc_email: "email",
  url: "url",
  domain: "hostname",
  ip: "ip",
  ipv4: "ipv4",
  ipv6: "ipv6",
  uuid: "uuid",
  ulid: "ulid",
  mac: "mac-address",
  mac48: "mac-address",
  hex_color: "hex-color",
  base64: "base64",
  parse_json: "json",
  credit_card: "credit-card",
  decimal: "numeric",
  integer: "integer",
  iso_date: "iso-date",
  iso_timestamp: "iso-date-time",
  empty: "prohibited",
};
const CONVERSIONS = {
  finite: "number",
  to_number: "number",
  to_bigint: "bigint",
  to_date: "date",
  parse_boolean: "boolean",
};
const UNITS: Record<string, TextUnit> = { bytes: "bytes", code_points: "code-points" };

export const formatIssue = (type: string): Issue | undefined => plainIssue(PLAIN, type);

/** The types and literals in an `expected` such as `("S" | "M" | number)`. Valibot does not escape quotes. */
function expectedIssues(expected: string): Issue[] {
  const listed = expected.replace(/^\((.*)\)$/s, "$1");
  const parts = listed.match(/".*?"(?=\)*(?:$| \| ))|[^\s|()]+/gs) ?? [];
  return parts.map((part) => {
    if (part.startsWith('"')) return choiceIssue([part.slice(1, -1)]);
    if (part === "true" || part === "false") return choiceIssue([part === "true"]);
    if (Number.isNaN(Number(part))) return typeIssue(part.toLowerCase());
    return choiceIssue([/^-?\d{16,}$/.test(part) && !Number.isSafeInteger(+part) ? BigInt(part) : Number(part)]);
  });
}

/** The issue for a value that a schema of this type refuses as a whole. */
export function wantedBy(type: string, expected: string | null | undefined): Issue | undefined {
  if (type === "instance") return typeIssue(/^(File|Blob|Date)$/.exec(`${expected}`)?.[0].toLowerCase() ?? "instance");
  if (type === "nan") return typeIssue(type);
  const refusals = expectedIssues(expected ?? "");
  return refusals.length ? anyOfIssue(refusals) : undefined;
}

function schemaIssue({ type, expected, input, path }: ValibotIssue): Issue | undefined {
  const last = path?.at(-1);
  if (type === "custom" || type === "intersect") return;
  if (expected === "never" && type === "strict_object") return builtIn("unknown-key");
  if (expected === "never" && type === "strict_tuple") return builtIn("item-count", { count: Number(last?.key) });
  // The issue of an absent field is its object's, and expects only the key.
  if (input === undefined && last?.origin === "key" && type.includes("object")) return builtIn("required");
  const wanted = wantedBy(type, expected);
  return input == null && type !== "never" ? missingIssue(wanted) : wanted;
}

function measureIssue(bound: Bound, measure: string, size: number, input: unknown): Issue | undefined {
  if (measure === "entries") return sizeIssue("properties", bound, size) ?? entryCountIssue(size, input);
  if (measure === "size") return sizeIssue(input instanceof Blob ? "file" : "items", bound, size);
  return sizeIssue(Array.isArray(input) ? "items" : "text", bound, size, getOwn(UNITS, measure));
}

function limitIssue(comparison: string, limit: unknown): Issue | undefined {
  const bound = comparison === "min" || comparison === "gt" ? "min" : "max";
  const exclusive = comparison === "gt" || comparison === "lt";
  if (typeof limit === "number" || typeof limit === "bigint") return numberLimit(bound, limit, exclusive);
  const isTime = typeof limit === "string" && /^(\d{4}-\d\d-\d\d|\d\d:\d\d)/.test(limit);
  return isTime || limit instanceof Date ? timeLimit(bound, limit, exclusive) : undefined;
}

function actionIssue({ type, requirement, input }: ValibotIssue): Issue | undefined {
  const [, bound = "exact", measure] =
    /^(?:(min|max)_)?(length|graphemes|code_points|bytes|size|entries)$/.exec(type) ?? [];
  if (measure) return measureIssue(bound as Bound, measure, Number(requirement), input);
  const [, comparison] = /^(min|max|gt|lt)_value$/.exec(type) ?? [];
  if (comparison) return limitIssue(comparison, requirement);
  const isText = typeof input === "string";
  switch (type) {
    case "non_empty":
      return measureIssue("min", "length", 1, input);
    case "safe_integer":
      return Number.isInteger(input) ? safeLimit(input) : builtIn("integer");
    case "multiple_of":
      return builtIn("multiple-of", { step: requirement as number | bigint });
    case "regex":
      return patternIssue(`${requirement}`);
    case "starts_with":
      return builtIn("starts-with", { prefix: `${requirement}` });
    case "ends_with":
      return builtIn("ends-with", { suffix: `${requirement}` });
    case "includes":
      return isText ? builtIn("contains", { text: `${requirement}` }) : builtIn("includes", { item: requirement });
    case "excludes":
      return isText ? builtIn("not-contains", { text: `${requirement}` }) : undefined;
    case "value":
      return requirement === true ? builtIn("accepted") : builtIn("equals", { expected: requirement });
    case "values":
      return choiceIssue(requirement as unknown[]);
    case "not_value":
    case "not_values":
      return builtIn("not-one-of", { options: [requirement].flat() });
    case "mime_type":
      return isMediaTypes(requirement) ? fileTypeIssue(requirement) : undefined;
    default: {
      const wanted = getOwn<string>(CONVERSIONS, type);
      return wanted ? typeIssue(wanted) : formatIssue(type);
    }
  }
}

export const valibotCounterpart = (given: ValibotIssue): Issue | undefined =>
  given.kind === "schema" ? schemaIssue(given) : actionIssue(given);
