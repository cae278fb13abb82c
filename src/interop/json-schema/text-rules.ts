import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { HEX_COLOR, MAC_ADDRESS, ULID, uuidShape } from "../../rules/formats";
import { durationShape } from "../../rules/rfc3339";
import { NUMERIC } from "../../rules/text";
import type { AnyRule } from "../../schema/types";
import { both, isOpenApi, type JsonSchema, type Target, visibleText } from "./dialect";

// The keywords for each rule on text. None means that the rule cannot be expressed.

const FORMATS: Record<string, string> = {
  email: "email",
  uri: "uri",
  hostname: "hostname",
  ipv4: "ipv4",
  ipv6: "ipv6",
  "iso-date": "date",
  "iso-time": "time",
  "iso-date-time": "date-time",
};

const PASSWORD_CLASSES: Record<string, string> = {
  "password-lowercase": "\\p{Ll}",
  "password-uppercase": "[\\p{Lu}\\p{Lt}]",
  "password-digit": "\\p{Nd}",
  "password-symbol": "[\\p{P}\\p{S}]",
};

const literally = (text: unknown) => `${text}`.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const anyCase = (text: string) => literally(text).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const needsUnicode = (source: string) => /\\[pPu]\{/.test(source.replaceAll("\\\\", ""));

/** A JSON Schema pattern has no flags, and is read as if it had `u`. */
function portable(source: string, flags = ""): string | undefined {
  if (/[^ud]/.test(flags) || (!flags.includes("u") && needsUnicode(source))) return;
  try {
    return new RegExp(source, "u").source;
  } catch {}
}

function alphabet(name: string, ascii: unknown): string {
  const letters = ascii ? "a-zA-Z" : "\\p{L}\\p{M}\\u200c\\u200d";
  const digits = name === "alpha" ? "" : ascii ? "0-9" : "\\p{Nd}";
  return `^[${letters}${digits}${name === "alpha-dash" ? "_-" : ""}]+$`;
}

function patternOf(name: string, params: Readonly<Record<string, unknown>>, target: Target): string | undefined {
  if (/^alpha(numeric|-dash)?$/.test(name)) return alphabet(name, params.ascii);
  const patterns: Record<string, () => string | undefined> = {
    "not-blank": () => visibleText(target),
    pattern: () => portable(`${params.regex}`, params.flags as string | undefined),
    "starts-with": () => `^${literally(params.prefix)}`,
    "ends-with": () => `${literally(params.suffix)}$`,
    contains: () => literally(params.text),
    "no-control-characters": () => "^[^\\u0000-\\u001f\\u007f-\\u009f\\u2028-\\u202e]*$",
    ascii: () => "^[\\u0000-\\u007f]*$",
    lowercase: () => "^\\P{Changes_When_Lowercased}*$",
    uppercase: () => "^\\P{Changes_When_Uppercased}*$",
    numeric: () => NUMERIC.source,
    digits: () => `^[0-9]{${params.count}}$`,
    "digits-between": () => `^[0-9]{${params.min},${params.max}}$`,
    ulid: () => ULID.source,
    "mac-address": () => MAC_ADDRESS.source,
    "hex-color": () => HEX_COLOR.source,
    base64: () => "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
  };
  return getOwn(patterns, name)?.();
}

/** The least and the most characters that a length rule allows, unless it counts bytes or code units. */
function lengthsOf({ name, params = {} }: AnyRule): [min: number | undefined, max: number | undefined] | undefined {
  if (!/^((min-|max-)?length|length-between)$/.test(name) || (params.unit ?? "code-points") !== "code-points") return;
  const { length, min = length, max = length } = params as Record<string, number | undefined>;
  return [min, max === Infinity ? undefined : max];
}

/** A length rule that follows `trim()`, as keywords on the text before it. */
export function trimmedLength(rule: AnyRule): JsonSchema | undefined {
  const [min = 0, max] = lengthsOf(rule) ?? [-1];
  if (min < 0) return;
  const middle = `[\\s\\S]{${Math.max(min - 2, 0)},${max === undefined ? "" : max - 2}}\\S`;
  const rest = max !== undefined && max < 2 ? "" : `(?:${middle})${min < 2 ? "?" : ""}`;
  const text = max === 0 ? "" : `(?:\\S${rest}${max === undefined ? "" : "\\s*"})${min ? "" : "?"}`;
  return { ...(min > 0 && { minLength: min }), pattern: `^\\s*${text}${max === undefined ? "" : "$"}` };
}

export function textKeywords(rule: AnyRule, target: Target): JsonSchema | undefined {
  const { name, params = {} } = rule;
  const matching = (pattern: string | undefined) =>
    pattern === undefined || (isOpenApi(target) && needsUnicode(pattern)) ? undefined : { pattern };
  const lengths = lengthsOf(rule);
  if (lengths) {
    const [minLength, maxLength] = lengths;
    return { ...(minLength !== undefined && { minLength }), ...(maxLength !== undefined && { maxLength }) };
  }
  switch (name) {
    case "ip":
      return { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] };
    case "url": {
      const schemes = (params.schemes as string[] | undefined)?.map(anyCase).join("|");
      return { format: "uri", pattern: schemes ? `^(?:${schemes}):` : `^${anyCase("https")}?://[^/?#]` };
    }
    case "uuid":
      return { format: "uuid", pattern: uuidShape(params.version as number | undefined).source };
    case "iso-duration":
      return { format: "duration", pattern: durationShape().source };
    case "password": {
      const classes = (params.issues as Issue[]).map(({ code, baseCode = code }) =>
        matching(PASSWORD_CLASSES[baseCode]),
      );
      return classes.every(Boolean) ? (classes as JsonSchema[]).reduce(both, {}) : undefined;
    }
    case "forbidden-characters":
      return { not: { pattern: (params.characters as string[]).map(literally).join("|") } };
    case "not-pattern":
    case "not-starts-with":
    case "not-ends-with":
    case "not-contains": {
      const not = matching(patternOf(name.slice("not-".length), params, target));
      return not && { not };
    }
    default: {
      const format = getOwn(FORMATS, name);
      return format ? { format } : matching(patternOf(name, params, target));
    }
  }
}
