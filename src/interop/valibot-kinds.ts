import { type Issue, issue } from "../errors/issue";
import { getOwn } from "../errors/own";
import {
  type Bound,
  choiceIssue,
  fileTypeIssue,
  isMediaTypes,
  numberLimit,
  patternIssue,
  plainIssue,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "./counterparts";
import { alternatives } from "./unions";
import type { ValibotIssue } from "./valibot";

// Our issue for each kind of Valibot's. Its other ISO times refuse the examples that our messages give.

const PLAIN = {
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
const UNITS: Record<string, string> = { bytes: "bytes", code_points: "code-points" };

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

function schemaIssue({ type, expected, input, path }: ValibotIssue): Issue | undefined {
  const last = path?.at(-1);
  if (type === "custom" || type === "intersect") return;
  if (expected === "never" && type === "strict_object") return issue("unknown-key");
  if (expected === "never" && type === "strict_tuple") return issue("item-count", { count: last?.key });
  if (input == null && type !== "never") return issue("required");
  if (type === "instance") return typeIssue("instance");
  if (type === "nan") return typeIssue(type);
  const refusals = expectedIssues(expected ?? "").map((one) => ({ path: [], issue: one }));
  return refusals.length ? alternatives(refusals, []).issue : undefined;
}

function measureIssue(bound: Bound, measure: string, size: unknown, input: unknown): Issue | undefined {
  if (measure === "entries") {
    // There is no code for an exact number of entries, so it is the limit that was broken.
    const broken = Object.keys(Object(input)).length < Number(size) ? "min" : "max";
    return sizeIssue("properties", bound === "exact" ? broken : bound, size);
  }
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
  if (measure) return measureIssue(bound as Bound, measure, requirement, input);
  const [, comparison] = /^(min|max|gt|lt)_value$/.exec(type) ?? [];
  if (comparison) return limitIssue(comparison, requirement);
  const isText = typeof input === "string";
  switch (type) {
    case "non_empty":
      return measureIssue("min", "length", 1, input);
    case "safe_integer":
      if (!Number.isInteger(input)) return issue("integer");
      return Number(input) > 0
        ? numberLimit("max", Number.MAX_SAFE_INTEGER, false)
        : numberLimit("min", Number.MIN_SAFE_INTEGER, false);
    case "multiple_of":
      return issue("multiple-of", { step: requirement });
    case "regex":
      return patternIssue(`${requirement}`);
    case "starts_with":
      return issue("starts-with", { prefix: requirement });
    case "ends_with":
      return issue("ends-with", { suffix: requirement });
    case "includes":
      return isText ? issue("contains", { text: requirement }) : issue("includes", { item: requirement });
    case "excludes":
      return isText ? issue("not-contains", { text: requirement }) : undefined;
    case "value":
      return requirement === true ? issue("accepted") : issue("equals", { expected: requirement });
    case "values":
      return choiceIssue(requirement as unknown[]);
    case "not_value":
    case "not_values":
      return issue("not-one-of", { options: [requirement].flat() });
    case "mime_type":
      return isMediaTypes(requirement) ? fileTypeIssue(requirement) : undefined;
    default: {
      const wanted = getOwn<string>(CONVERSIONS, type);
      return wanted ? typeIssue(wanted) : plainIssue(PLAIN, type);
    }
  }
}

export const valibotCounterpart = (given: ValibotIssue): Issue | undefined =>
  given.kind === "schema" ? schemaIssue(given) : actionIssue(given);
