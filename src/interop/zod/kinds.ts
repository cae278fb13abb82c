import type { Issue } from "../../errors/issue";
import { isFile } from "../../errors/own";
import { builtIn } from "../shared/built-in";
import {
  choiceIssue,
  fileTypeIssue,
  isMediaTypes,
  numberLimit,
  type PlainCodes,
  patternIssue,
  plainIssue,
  type Side,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { schemeIssue, testOf, timeFormatIssue } from "../shared/examples";
import { customIssue, foreignIssue } from "../shared/findings";
import { missingIssue, requiredAs, unlessMissing } from "../shared/missing";
import { type Detailed, ownMessageOf } from "./issue";

// Our issue for each kind of Zod's.

const FORMATS: PlainCodes = {
  email: "email",
  hostname: "hostname",
  guid: "uuid",
  ulid: "ulid",
  ip: "ip",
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
  duration: "iso-duration",
};

function limitIssue({ origin, exact, inclusive }: Detailed, side: Side, limit: number | bigint = 0): Issue | undefined {
  const bound = exact ? "exact" : side;
  if (origin === "string") return sizeIssue("text", bound, Number(limit));
  if (origin === "number" || origin === "int" || origin === "bigint")
    return numberLimit(side, limit, inclusive === false);
  if (origin === "array" || origin === "set" || origin === "map") return sizeIssue("items", bound, Number(limit));
  if (origin === "file") return sizeIssue("file", bound, Number(limit));
  if (origin === "object") return sizeIssue("properties", bound, Number(limit));
  if (origin === "date") return timeLimit(side, new Date(Number(limit)), inclusive === false);
}

function formatIssue(given: Detailed): Issue | undefined {
  const { format = "", pattern = "" } = given;
  switch (format) {
    case "regex":
    case "template_literal":
      return patternIssue(pattern);
    case "url":
      if (given.note === "Invalid protocol") return schemeIssue(pattern);
      return testOf(pattern)("example.com") ? builtIn("url") : patternIssue(pattern);
    case "datetime":
      return timeFormatIssue("iso-date-time", testOf(pattern));
    case "time":
      // Messages that were written for `zod-time` keep working.
      return foreignIssue("zod-time", ownMessageOf(given), timeFormatIssue("time-of-day", testOf(pattern)));
    case "starts_with":
      return builtIn("starts-with", { prefix: `${given.prefix}` });
    case "ends_with":
      return builtIn("ends-with", { suffix: `${given.suffix}` });
    case "includes":
      return builtIn("contains", { text: `${given.includes}` });
    case "uuid":
      // Only the pattern tells which version was wanted.
      return builtIn("uuid", { version: Number(/\{4\}-([1-8])\[/.exec(pattern)?.[1]) || undefined });
    default:
      return plainIssue(FORMATS, format);
  }
}

/** `name` is a type's or a class's. */
const wantedType = (name: string) => typeIssue(name === "FileList" ? "file" : name.toLowerCase());

function wrongType({ expected = "", message }: Detailed, value: unknown): Issue {
  // After `preprocess` the message knows better than the input. After `coerce` it only says NaN or Date.
  const received = /^Invalid input: expected .*, received (?!NaN$|Date$)(\w+)$/.exec(message)?.[1];
  const isMissing = received ? received === "undefined" || received === "null" : value == null;
  if (expected === "nonoptional") return builtIn("required");
  const wanted = expected === "int" ? builtIn("integer") : wantedType(expected);
  return isMissing ? unlessMissing(wanted, undefined) : wanted;
}

function wrongChoice({ values, options, note }: Detailed, value: unknown): Issue | undefined {
  const allowed = values ?? options;
  if (allowed) {
    if (value == null) return missingIssue(choiceIssue(allowed));
    return (isFile(value) || value instanceof Blob) && isMediaTypes(allowed)
      ? fileTypeIssue(allowed)
      : choiceIssue(allowed);
  }
  // Before 4.4 the tags are not named.
  if (note === "No matching discriminator")
    return value == null ? requiredAs("choice") : builtIn("one-of", { options: [] });
}

/** A refinement. Its author can name a code, in `params` or in place of `"custom"`. */
function refinementIssue(given: Detailed, value: unknown): Issue {
  // `instanceof` was a refinement at first.
  const className = /^Input not instance of (\w+)$/.exec(given.message)?.[1];
  if (className) return unlessMissing(wantedType(className), value);
  const message = ownMessageOf(given);
  const found = customIssue(message, given.params, given.code);
  return found.code === "custom" && !message && value == null ? builtIn("required") : found;
}

export function zodCounterpart(given: Detailed, value: unknown): Issue | undefined {
  switch (given.code) {
    case "invalid_type":
      return wrongType(given, value);
    case "too_small":
      return limitIssue(given, "min", given.minimum);
    case "too_big":
      return limitIssue(given, "max", given.maximum);
    case "not_multiple_of":
      return builtIn("multiple-of", { step: given.divisor ?? 1 });
    case "invalid_format":
      return formatIssue(given);
    case "invalid_value":
    case "invalid_union":
      return wrongChoice(given, value);
    case "invalid_arguments":
    case "invalid_return_type":
    case "invalid_intersection_types":
      return;
    default:
      return refinementIssue(given, value);
  }
}
