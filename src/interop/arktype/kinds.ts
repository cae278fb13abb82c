import type { Issue } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { builtIn, type PlainCode } from "../shared/built-in";
import {
  choiceIssue,
  numberLimit,
  patternIssue,
  type Side,
  sizeIssue,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { anyOfIssue } from "../shared/unions";

// Our issue for each kind of ArkType's. Its keywords, such as `string.email`, show only in their descriptions.

/** A constraint, as an error or as what a missing value should have met. */
interface Constraint {
  readonly code: string;
  readonly description?: string;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
  readonly unit?: unknown;
  readonly rule?: unknown;
  readonly flags?: string;
  readonly exclusive?: boolean;
  readonly discriminantKind?: string;
  readonly cases?: readonly unknown[];
  readonly branches?: readonly Constraint[];
}

/** An error of ArkType 2 or 3. */
export interface ArkError extends Constraint {
  readonly path: Iterable<PropertyKey>;
  readonly propString: string;
  readonly data: unknown;
  readonly expected: string;
  readonly actual: string;
  readonly message: string;
  readonly meta?: { readonly message?: unknown; readonly problem?: unknown; readonly keyword?: string };
  readonly errors?: readonly ArkError[];
  readonly missing?: Constraint;
}

const DESCRIBED: readonly (readonly [RegExp, PlainCode])[] = [
  [/^an email address$/, "email"],
  [/^(a|an http\S*( or \S+)?) URL( string)?$/i, "url"],
  [/^a (valid )?credit card number$/, "credit-card"],
  [/^an IP address$/, "ip"],
  [/^an IPv4 address$/, "ipv4"],
  [/^an IPv6 address$/, "ipv6"],
  [/^a JSON string$/, "json"],
  [/^a (versioned )?UUID$/, "uuid"],
  [/^base64-encoded$/, "base64"],
  [/^a well-formed numeric string$/, "numeric"],
  [/^a well-formed integer string$/, "integer"],
  [/^(an ISO 8601 .*date.*|a parsable date)$/, "iso-date"],
  [/^only lowercase letters$/, "lowercase"],
  [/^only uppercase letters$/, "uppercase"],
  [/^non-?blank$/, "required"],
  [/^removed$/, "unknown-key"],
];

function describedIssue(description: string): Issue | undefined {
  const version = /^a UUIDv(\d)$/.exec(description)?.[1];
  if (version) return builtIn("uuid", { version: Number(version) });
  if (description === "only letters") return builtIn("alpha", { ascii: true });
  if (description === "only letters and digits 0-9") return builtIn("alphanumeric", { ascii: true });
  const code = DESCRIBED.find(([form]) => form.test(description))?.[1];
  return code && builtIn(code);
}

const TYPE = /^(?:an? )?(string|number|bigint|boolean|object|array|Date|File|Map|Set|null|undefined)(?: instance)?$/;

function listedPart(part: string): Issue | undefined {
  if (/^("|(true|false|-?\d+(\.\d+)?)$)/.test(part)) {
    try {
      return choiceIssue([JSON.parse(part)]);
    } catch {
      return choiceIssue([part.slice(1, -1)]);
    }
  }
  const type = TYPE.exec(part)?.[1];
  return type ? typeIssue(type.toLowerCase()) : describedIssue(part);
}

/** ArkType 2 gives a union's options only in words, such as `"S", "M" or a number`. */
export function listedIssue(expected: string): Issue | undefined {
  const parts = expected.match(/"(?:[^"\\]|\\.)*"(?=, | or |$)|(?<=^|, | or )[^"].*?(?=, | or |$)/gs) ?? [];
  const issues = parts.map(listedPart).filter((one) => one !== undefined);
  if (!issues.length || issues.length < parts.length) return;
  return issues.every(refusesType) ? anyOfIssue(issues) : issues[0];
}

/** Whether an issue refuses the value as a whole. */
export const refusesType = (found: Issue): boolean => isOriginally(found, "type", "one-of", "prohibited");

/** A union of `true` and `false` is a boolean. */
const unitsIssue = (units: readonly unknown[]) =>
  units.length === 2 && units.every((unit) => typeof unit === "boolean") ? typeIssue("boolean") : choiceIssue(units);

/** The issue of a constraint that asks for a type or for certain values. */
export function wantedBy(constraint: Constraint | undefined): Issue | undefined {
  const { code, domain, proto, unit, cases = [], branches = [], discriminantKind } = constraint ?? ({} as Constraint);
  if (code === "domain") return typeIssue(`${domain}`);
  if (code === "proto") return typeIssue(`${proto?.name}`.toLowerCase());
  if (code === "unit") return choiceIssue([unit]);
  if (code === "discriminant" && cases.length) {
    return discriminantKind === "unit" ? unitsIssue(cases) : anyOfIssue(cases.map((name) => typeIssue(`${name}`)));
  }
  if (code === "union" && branches.length && branches.every((branch) => branch.code === "unit")) {
    return unitsIssue(branches.map((branch) => branch.unit));
  }
}

/** ArkType makes an exclusive limit inclusive, by a millisecond. */
function dateLimit(side: Side, limit: unknown): Issue {
  const exact = Number(limit) + (side === "min" ? -1 : 1);
  const isExclusive = exact % 1000 === 0;
  return timeLimit(side, new Date(isExclusive ? exact : Number(limit)), isExclusive);
}

export function arkCounterpart(given: ArkError): Issue | undefined {
  const { code, rule, data, expected } = given;
  const measured = Array.isArray(data) ? "items" : "text";
  switch (code) {
    case "minLength":
      return sizeIssue(measured, "min", Number(rule));
    case "maxLength":
      return sizeIssue(measured, "max", Number(rule));
    case "exactLength":
      return sizeIssue(measured, "exact", Number(rule));
    case "min":
    case "max":
      return numberLimit(code, rule as number | bigint, !!given.exclusive);
    case "after":
      return dateLimit("min", rule);
    case "before":
      return dateLimit("max", rule);
    case "divisor":
      return rule === 1 ? builtIn("integer") : builtIn("multiple-of", { step: rule as number | bigint });
    case "pattern":
      return describedIssue(given.description ?? expected) ?? patternIssue(`/${rule}/${given.flags ?? ""}`);
    case "notEqual":
      return builtIn("not-one-of", { options: [rule] });
    case "union":
      // No option was tried: there is none, or the value is not even of their type.
      return expected === "never" ? builtIn("prohibited") : listedIssue(expected);
    case "undeclared":
      return builtIn("unknown-key");
    case "predicate":
      return describedIssue(given.description ?? expected) ?? listedIssue(expected);
    default:
      return wantedBy(given);
  }
}
