import { type Issue, issue } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isRecord } from "../errors/own";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import {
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
import {
  applyOptions,
  asKey,
  extendPath,
  type Finding,
  foreignIssue,
  type InteropOptions,
  kebab,
  listOf,
  toTree,
  valueAt,
} from "./findings";
import { resolveUnion } from "./unions";

/** An issue of Zod 4. */
export interface ZodIssue {
  readonly code?: string | undefined;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** What the various kinds of issue add. */
interface Detailed extends ZodIssue {
  readonly input?: unknown;
  readonly expected?: string;
  readonly origin?: string;
  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly inclusive?: boolean;
  readonly exact?: boolean;
  readonly divisor?: number | bigint;
  readonly format?: string;
  readonly pattern?: string;
  readonly note?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
  readonly values?: readonly unknown[];
  readonly options?: readonly unknown[];
  readonly keys?: readonly string[];
  readonly errors?: readonly (readonly ZodIssue[])[];
  readonly issues?: readonly ZodIssue[];
  readonly params?: unknown;
}

// Zod's `time` is missing on purpose: it refuses the offset that the message of `iso-time` asks for.
const FORMATS = {
  email: "email",
  hostname: "hostname",
  guid: "uuid",
  ulid: "ulid",
  ipv4: "ipv4",
  ipv6: "ipv6",
  mac: "mac-address",
  base64: "base64",
  json_string: "json",
  e164: "phone",
  credit_card: "credit-card",
  iban: "iban",
  lowercase: "lowercase",
  uppercase: "uppercase",
  date: "iso-date",
  datetime: "iso-date-time",
  duration: "iso-duration",
};

const KINDS =
  /^(invalid_(type|value|format|union|key|element)|too_(big|small)|not_multiple_of|unrecognized_keys|custom)$/;

export const isZodIssue = (given: object): given is ZodIssue =>
  "code" in given && KINDS.test(`${given.code}`) && "path" in given && Array.isArray(given.path);

// An issue does not say who wrote its message, so Zod's English ones are known by their form.
const DEFAULT_MESSAGE =
  /^(Invalid (input|option|string|number): |Too (big|small): expected |Unrecognized keys?: "|Invalid discriminator value\. |Invalid (input|(key|value) in \w+)$)/;
const DEFAULT_FORMAT_MESSAGE =
  /^Invalid ((email|IPv[46]|MAC) address|IPv[46] range|URL|[GU]UID(v\d)?|ULID|XID|KSUID|JWT|IBAN|ISO \w+|(JSON|\w+-encoded) string|(E\.164|credit card) number|currency code)$/;

function ownMessageOf({ message, format }: Detailed): string | undefined {
  const isFormats = format !== undefined && (DEFAULT_FORMAT_MESSAGE.test(message) || message === `Invalid ${format}`);
  return isFormats || DEFAULT_MESSAGE.test(message) ? undefined : message;
}

function limitIssue({ origin, exact, inclusive }: Detailed, bound: "min" | "max", limit: unknown): Issue | undefined {
  const size = exact ? "exact" : bound;
  if (origin === "string") return sizeIssue("text", size, limit);
  if (origin === "file") return sizeIssue("file", size, limit);
  if (origin === "array" || origin === "set" || origin === "map") return sizeIssue("items", size, limit);
  if (origin === "object") return sizeIssue("properties", size, limit);
  if (origin === "date") return timeLimit(bound, new Date(Number(limit)), inclusive === false);
  if (origin === "number" || origin === "int" || origin === "bigint")
    return numberLimit(bound, limit, inclusive === false);
}

/** Our message gives https://example.com as its example, which a narrowed URL may refuse. */
function urlIssue(note: string | undefined, pattern: string): Issue {
  const isOfScheme = note === "Invalid protocol";
  if (!pattern || new RegExp(pattern).test(isOfScheme ? "https" : "example.com")) return issue("url");
  const [, one, many] = /^\^(?:(\w+)|\((?:\?:)?([\w|]+)\))\$$/.exec(pattern) ?? [];
  const schemes = (one ?? many)?.split("|");
  return isOfScheme && schemes ? issue("url", { schemes }) : patternIssue(pattern);
}

function formatIssue({ format = "", pattern = "", note, prefix, suffix, includes }: Detailed): Issue | undefined {
  if (format === "url") return urlIssue(note, pattern);
  if (format === "regex" || format === "template_literal") return patternIssue(pattern);
  if (format === "starts_with") return issue("starts-with", { prefix });
  if (format === "ends_with") return issue("ends-with", { suffix });
  if (format === "includes") return issue("contains", { text: includes });
  // Only the pattern tells which version was wanted.
  if (format === "uuid") return issue("uuid", { version: Number(/\{4\}-([1-8])\[/.exec(pattern)?.[1]) || undefined });
  return plainIssue(FORMATS, format);
}

function wrongType({ expected = "", message }: Detailed, value: unknown): Issue {
  // After `preprocess` the message knows better than the input. After `coerce` it only says NaN or Date.
  const [, received] = /^Invalid input: expected .*, received (?!NaN$|Date$)(\w+)$/.exec(message) ?? [];
  const isMissing = received ? received === "undefined" || received === "null" : value == null;
  const wanted = typeIssue(expected === "tuple" ? "array" : expected === "record" ? "object" : expected);
  if (expected === "nonoptional" || (isMissing && wanted.code !== "prohibited")) return issue("required");
  return expected === "int" ? issue("integer") : wanted;
}

/** A refinement. Its author can name a code, in `params` or in place of `"custom"`. */
function customIssue(given: Detailed, value: unknown): Issue {
  const { code: named, ...params } = isRecord(given.params) ? given.params : ({} as Record<string, unknown>);
  const code = typeof named === "string" ? named : (given.code ?? "custom");
  const message = ownMessageOf(given);
  return code === "custom" && !message && value == null ? issue("required") : foreignIssue(code, message, params);
}

function counterpart(given: Detailed, value: unknown): Issue | undefined {
  switch (given.code) {
    case "invalid_type":
      return wrongType(given, value);
    case "too_small":
      return limitIssue(given, "min", given.minimum);
    case "too_big":
      return limitIssue(given, "max", given.maximum);
    case "not_multiple_of":
      return issue("multiple-of", { step: given.divisor });
    case "invalid_format":
      return formatIssue(given);
    case "invalid_value":
    case "invalid_union": {
      const values = given.values ?? given.options;
      if (!values) return;
      if (value == null) return issue("required");
      return value instanceof Blob && isMediaTypes(values) ? fileTypeIssue(values) : choiceIssue(values);
    }
    default:
      return customIssue(given, value);
  }
}

export function zodFindings(
  given: Detailed,
  input: unknown,
  options: InteropOptions<ZodIssue>,
  base: Path = [],
): Finding[] {
  const path = extendPath(base, given.path, input);
  const value = "input" in given ? given.input : valueAt(input, path);
  const inner = (issues: readonly ZodIssue[], seen: unknown) =>
    issues.flatMap((one) => zodFindings(one, seen, options, path));

  function read(): Finding[] {
    const { code = "", keys, errors, issues, format } = given;
    if (code === "unrecognized_keys" && keys)
      return keys.map((key) => ({ path: [...path, key], issue: issue("unknown-key") }));
    if (code === "invalid_union" && errors?.length)
      return resolveUnion(
        errors.map((branch) => inner(branch, input)),
        path,
        value,
      );
    // These are about a key, or an entry that has no path, so the input at this path says nothing of them.
    if (code === "invalid_key" && issues) return inner(issues, undefined).map(asKey);
    if (code === "invalid_element" && issues) return inner(issues, undefined);
    return [{ path, issue: counterpart(given, value) ?? foreignIssue(`zod-${kebab(format ?? code)}`, given.message) }];
  }
  return applyOptions(read(), given, ownMessageOf(given), options);
}

/**
 * A Zod 4 error, or its issues, as a tree with saywhy's codes. With `input`, a missing choice or
 * union is `required`, as a missing field of any other type is without it.
 *
 * @example flatten(fromZod(Order.safeParse(input).error, input), t)
 */
export function fromZod<Foreign extends ZodIssue>(
  error: { readonly issues: readonly Foreign[] } | readonly Foreign[] | null | undefined,
  input?: unknown,
  options: InteropOptions<Foreign> = {},
): ErrorTree {
  const issues = listOf(
    error && typeof error === "object" && "issues" in error ? error.issues : error,
    "fromZod needs a ZodError or its issues",
  );
  demand(
    issues.every((one) => Array.isArray(one?.path)),
    "fromZod needs the issues of Zod 4",
  );
  return toTree(issues.flatMap((one) => zodFindings(one, input, options as InteropOptions<ZodIssue>)));
}
