import { isDate } from "../../errors/built-ins";
import type { Issue } from "../../errors/issue";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "../shared/built-in";
import {
  choiceIssue,
  fieldLimit,
  numberLimit,
  type PlainCodes,
  patternIssue,
  plainIssue,
  type Side,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { preciseTimeIssue } from "../shared/examples";
import { missingIssue } from "../shared/missing";
import type { Reference } from "./references";

// Our issue for each test of Yup's.

/** A `ValidationError` of Yup 1. */
export interface YupError {
  readonly message: string;
  readonly type?: string | undefined;
  readonly path?: string | undefined;
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  readonly value?: unknown;
  readonly inner: readonly YupError[];
}

/** Tells where a test's param came from, as far as the schema is known. */
export type ReferenceOf = (param: string) => Reference | undefined;

const PLAIN: PlainCodes = {
  optionality: "required",
  required: "required",
  email: "email",
  url: "url",
  uuid: "uuid",
  integer: "integer",
  datetime: "iso-date-time",
  datetime_offset: "iso-date-time",
};

const isSibling = (key: string) => /^[^$.[][^.[]*$/.test(key);
const specOf = ({ params }: YupError) => (params?.spec ?? {}) as { optional?: boolean; types?: unknown[] };

/** A form's empty control, which Yup casts or compares like any text. */
const isLeftEmpty = (given: YupError) => given.params?.originalValue === "" && !specOf(given).optional;

function limitIssue({ params = {} }: YupError, side: Side, referenceOf: ReferenceOf): Issue | undefined {
  const strict = side === "min" ? "more" : "less";
  const exclusive = strict in params;
  const { value, [exclusive ? strict : side]: limit } = params;
  const reference = referenceOf(exclusive ? strict : side);
  const type = isDate(value) ? "date" : typeof value === "number" ? "number" : undefined;
  // A limit from elsewhere in the input was submitted too.
  if (reference && !reference.key.startsWith("$")) {
    return type && isSibling(reference.key) ? fieldLimit(side, reference.key, exclusive, type) : builtIn("invalid");
  }
  if (limit == null) return;
  if (type === "date") return timeLimit(side, typeof limit === "string" ? limit : new Date(Number(limit)), false);
  if (type === "number") return numberLimit(side, Number(limit), exclusive);
  return sizeIssue(Array.isArray(value) ? "items" : "text", side, Number(limit));
}

function listIssue(given: YupError, isWanted: boolean): Issue {
  const { values, resolved } = given.params ?? {};
  const options = Array.isArray(resolved) ? resolved : [];
  const keys = Array.from(`${values}`.matchAll(/(?:^|, )Ref\((.*?)\)(?=, |$)/g), ([, key]) => key!);
  if (keys.length) {
    const isAlone =
      keys.length === 1 && isSibling(keys[0]!) && !/[^, ]/.test(`${values}`.replace(`Ref(${keys[0]})`, ""));
    return isAlone ? builtIn(isWanted ? "same" : "different", { other: fieldParam(keys[0]!) }) : builtIn("invalid");
  }
  if (!isWanted) return builtIn("not-one-of", { options });
  return isLeftEmpty(given) ? missingIssue(choiceIssue(options)) : choiceIssue(options);
}

function wrongType(given: YupError): Issue {
  const { type, value } = given.params ?? {};
  const { types } = specOf(given);
  if (types && Array.isArray(value)) return builtIn("item-count", { count: types.length });
  const wanted = typeIssue(`${type}`);
  return isLeftEmpty(given) ? missingIssue(wanted) : wanted;
}

/** One test serves both cases, so the value or else the message has to tell. */
function caseIssue({ message, params }: YupError): Issue {
  const text = `${params?.value}`;
  const isUpper = text === text.toLowerCase() || (text !== text.toUpperCase() && /upper ?case/i.test(message));
  return builtIn(isUpper ? "uppercase" : "lowercase");
}

export function yupCounterpart(given: YupError, referenceOf: ReferenceOf): Issue | undefined {
  const { type = "", params = {} } = given;
  switch (type) {
    case "nullable":
      return missingIssue(undefined, specOf(given).optional);
    case "typeError":
      return wrongType(given);
    case "oneOf":
    case "notOneOf":
      return listIssue(given, type === "oneOf");
    case "min":
    case "max":
      return limitIssue(given, type, referenceOf);
    case "length":
      if (referenceOf("length")) return builtIn("invalid");
      return params.length == null
        ? undefined
        : sizeIssue(Array.isArray(params.value) ? "items" : "text", "exact", Number(params.length));
    case "is-value":
      return builtIn(params.value === "true" ? "accepted" : "declined");
    case "string_case":
      return caseIssue(given);
    case "datetime_precision":
      return preciseTimeIssue("iso-date-time", Number(params.precision));
    default:
      // `matches` can be given any name.
      return plainIssue(PLAIN, type) ?? (params.regex ? patternIssue(`${params.regex}`) : undefined);
  }
}
