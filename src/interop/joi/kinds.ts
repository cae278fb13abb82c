import { isDate } from "../../errors/built-ins";
import type { Issue } from "../../errors/issue";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "../shared/built-in";
import {
  type Bound,
  choiceIssue,
  entryCountIssue,
  fieldLimit,
  numberLimit,
  type PlainCodes,
  patternIssue,
  plainIssue,
  safeLimit,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { schemeIssue } from "../shared/examples";
import { unlessMissing } from "../shared/missing";
import { anyOfIssue } from "../shared/unions";

// Our issue for each of Joi's types of error that is about one value.

/** One of the `details` of an error of Joi 17 or 18. */
export interface JoiDetail {
  readonly type: string;
  readonly message: string;
  readonly path: readonly (string | number)[];
  readonly context?: Readonly<Record<string, unknown>> | undefined;
}

const PLAIN: PlainCodes = {
  "any.required": "required",
  "any.unknown": "prohibited",
  "array.sparse": "required",
  "link.depth": "too-complex",
  "number.integer": "integer",
  "number.negative": "negative",
  "number.positive": "positive",
  "object.unknown": "unknown-key",
  "string.base64": "base64",
  "string.creditCard": "credit-card",
  "string.domain": "hostname",
  "string.email": "email",
  "string.empty": "required",
  "string.guid": "uuid",
  "string.hostname": "hostname",
  "string.isoDate": "iso-date",
  "string.isoDuration": "iso-duration",
  "string.lowercase": "lowercase",
  "string.uppercase": "uppercase",
  "string.uri": "uri",
};

interface Reference {
  readonly key: string;
  readonly type?: string;
  readonly ancestor?: unknown;
  readonly depth?: number;
  readonly in?: boolean;
  readonly adjust?: unknown;
  readonly map?: unknown;
}

/** A reference or an expression. Its value was submitted, or is the server's, so it is never shown. */
const isComputed = (limit: unknown): limit is Reference =>
  typeof (limit as { resolve?: unknown })?.resolve === "function";

const siblingOf = ({ key, type, ancestor, depth, adjust, map }: Reference) =>
  type === "value" && ancestor === 1 && depth === 1 && !adjust && !map ? key : undefined;

function listIssue(listed: unknown, isWanted: boolean): Issue {
  if (!Array.isArray(listed)) return builtIn("invalid");
  const [reference, another] = listed.filter(isComputed);
  if (!reference) return isWanted ? choiceIssue(listed) : builtIn("not-one-of", { options: listed });
  const isAlone = !another && listed.every((one) => one === reference || one == null || one === "");
  const key = isAlone ? siblingOf(reference) : undefined;
  if (key === undefined) return builtIn("invalid");
  if (reference.in) return isWanted ? builtIn("in-field", { listField: fieldParam(key) }) : builtIn("invalid");
  return builtIn(isWanted ? "same" : "different", { other: fieldParam(key) });
}

function limitIssue(of: string, rule: string, { limit, value, encoding }: Record<string, unknown>): Issue | undefined {
  const side = rule === "min" || rule === "greater" ? "min" : "max";
  const exclusive = rule === "greater" || rule === "less";
  if (isComputed(limit)) {
    const key = siblingOf(limit);
    return key && (of === "number" || of === "date") ? fieldLimit(side, key, exclusive, of) : builtIn("invalid");
  }
  if (of === "number") return numberLimit(side, Number(limit), exclusive);
  if (of === "date")
    return isDate(limit)
      ? timeLimit(side, limit, exclusive)
      : builtIn(side === "min" ? "must-be-future" : "must-be-past");
  const bound: Bound = rule === "length" ? "exact" : side;
  if (of === "array") return sizeIssue("items", bound, Number(limit));
  if (of === "object") return sizeIssue("properties", bound, Number(limit)) ?? entryCountIssue(Number(limit), value);
  return sizeIssue("text", bound, Number(limit), encoding || of === "binary" ? "bytes" : undefined);
}

/** Joi lists the names of types and the allowed values together. */
const listedType = (one: unknown) =>
  /^(string|number|boolean|date|object|array|binary|function|symbol)$/.test(`${one}`)
    ? typeIssue(`${one}`)
    : choiceIssue([one]);

function counterpart({ type, context = {} }: JoiDetail): Issue | undefined {
  const [, of = "", rule] =
    /^(string|number|date|array|object|binary)\.(min|max|greater|less|length)$/.exec(type) ?? [];
  if (rule) return limitIssue(of, rule, context);
  if (/^(array|binary|boolean|date|number|string|symbol)\.base$/.test(type))
    return typeIssue(type.slice(0, -".base".length));
  switch (type) {
    case "object.base":
    case "object.instance":
      return typeIssue(`${context.type}`.toLowerCase());
    case "number.infinity":
      return typeIssue("number");
    case "date.format":
      return context.format === "iso" ? builtIn("iso-date") : undefined;
    case "alternatives.types":
      return anyOfIssue((context.types as unknown[]).map(listedType));
    case "any.only":
      return listIssue(context.valids, true);
    case "any.invalid":
      return listIssue(context.invalids, false);
    case "array.orderedLength":
      return sizeIssue("items", "max", Number(context.limit));
    case "link.maxRecursion":
      return builtIn("too-deep", { max: Number(context.limit) });
    case "number.multiple":
      return isComputed(context.multiple)
        ? builtIn("invalid")
        : builtIn("multiple-of", { step: Number(context.multiple) });
    case "number.port":
      return builtIn("between", { min: 0, max: 65535 });
    case "number.precision":
      return builtIn("decimal-places", { max: Number(context.limit) });
    case "number.unsafe":
      return Math.abs(Number(context.value)) > Number.MAX_SAFE_INTEGER
        ? safeLimit(context.value)
        : builtIn("inexact-number");
    case "string.alphanum":
      return builtIn("alphanumeric", { ascii: true });
    case "string.ip":
    case "string.ipVersion": {
      const versions = `${context.version}`;
      return context.cidr === "required"
        ? undefined
        : builtIn(versions === "ipv4" || versions === "ipv6" ? versions : "ip");
    }
    case "string.uriCustomScheme":
      return schemeIssue(`^(?:${context.scheme})$`);
    case "string.pattern.base":
    case "string.pattern.name":
      return patternIssue(`${context.regex}`);
    case "string.pattern.invert.base":
    case "string.pattern.invert.name":
      return patternIssue(`${context.regex}`, "not-pattern");
    default:
      return plainIssue(PLAIN, type);
  }
}

export function joiCounterpart(given: JoiDetail): Issue | undefined {
  const found = counterpart(given);
  const value = given.context?.value;
  // Joi has no error of its own for null, or for a form's empty control.
  const isEmpty = (value === null || value === "") && (found?.code === "type" || found?.code === "one-of");
  return isEmpty ? unlessMissing(found, null) : found;
}
