import { isDate } from "../../errors/built-ins";
import type { Issue } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { builtIn } from "../shared/built-in";
import {
  choiceIssue,
  numberLimit,
  type PlainCodes,
  patternIssue,
  plainIssue,
  type Side,
  type TextUnit,
  timeLimit,
  typeIssue,
} from "../shared/counterparts";
import { urlIssue } from "../shared/examples";
import { patternMeaning } from "../shared/idioms";

// Our issues for each built-in constraint of class-validator.

const PLAIN: PlainCodes = {
  isDefined: "required",
  isNotEmpty: "required",
  isEmpty: "prohibited",
  whitelistValidation: "unknown-key",
  isInt: "integer",
  isPositive: "positive",
  isNegative: "negative",
  isAscii: "ascii",
  isBase64: "base64",
  isCreditCard: "credit-card",
  isDateString: "iso-date",
  isIso8601: "iso-date",
  isRFC3339: "iso-date-time",
  isMilitaryTime: "time-of-day",
  isDecimal: "numeric",
  isNumberString: "numeric",
  isEmail: "email",
  isFqdn: "hostname",
  isHexColor: "hex-color",
  isIBAN: "iban",
  isJson: "json",
  isLowercase: "lowercase",
  isUppercase: "uppercase",
  isMacAddress: "mac-address",
  isMobilePhone: "phone",
  isTimeZone: "time-zone",
};

/** The constraints that ask for a type, and nothing else of a value that lacks it. */
const TYPES: Readonly<Record<string, string>> = {
  isString: "string",
  isNumber: "number",
  isInt: "number",
  isBoolean: "boolean",
  isDate: "date",
  isArray: "array",
  isObject: "object",
  nestedValidation: "object",
  unknownValue: "object",
};

const FORMATS_WITHOUT_COUNTERPART =
  /^is(Base(32|58)|BIC|BtcAddress|Currency|DataURI|EAN|EthereumAddress|FirebasePushId|(Full|Half|Variable)Width|Hash|Hexadecimal|HSL|IdentityCard|Isbn|Isin|ISO\d+\w*|ISRC|ISSN|Jwt|LatLong|Locale|MagnetURI|MimeType|MongoId|Multibyte|Octal|PassportNumber|PostalCode|RgbColor|SemVer|SurrogatePair|TaxId)$/i;

export const isFormatWithoutCounterpart = (name: string): boolean => FORMATS_WITHOUT_COUNTERPART.test(name);

/** The issue for a value that is not even of the type that the constraint is about. */
export function wrongType(name: string, value: unknown): Issue | undefined {
  const type = getOwn(TYPES, name);
  if (type) return type === "number" && Number.isFinite(value) ? undefined : typeIssue(type);
  if (/^array(M..Size|NotEmpty|Unique|(Not)?Contains)$/.test(name) && !Array.isArray(value)) return typeIssue("array");
  if (/^(min|max|isPositive|isNegative|isDivisibleBy)$/.test(name) && !Number.isFinite(value))
    return typeIssue("number");
  if (/^(min|max)Date$/.test(name) && !(isDate(value) && Number.isFinite(+value))) return typeIssue("date");
  if (/^((min|max|is)Length|matches)$/.test(name) && typeof value !== "string") return typeIssue("string");
}

export const asksForType = (name: string): boolean => Object.hasOwn(TYPES, name);

function lengthIssue(min: number, max: number | undefined, unit?: TextUnit): Issue {
  if (max == null) return builtIn("min-length", { min, unit });
  if (!min) return builtIn("max-length", { max, unit });
  return min === max ? builtIn("length", { length: min, unit }) : builtIn("length-between", { min, max, unit });
}

const dateLimit = (side: Side, limit: Date | (() => Date)) =>
  timeLimit(side, typeof limit === "function" ? limit() : limit, false);

const PASSWORD_CLASSES = [
  ["minLowercase", /[a-z]/, "password-lowercase"],
  ["minUppercase", /[A-Z]/, "password-uppercase"],
  ["minNumbers", /\d/, "password-digit"],
  ["minSymbols", /[ -/:-@[-`{-~£]/, "password-symbol"],
] as const;

/** What a password lacks. Where it only needs more of a class than it has, nothing can be named. */
function passwordIssues(needs: Readonly<Record<string, number | undefined>> | undefined, value: unknown): Issue[] {
  if (typeof value !== "string") return [];
  const min = needs?.minLength ?? 8;
  const lacking = PASSWORD_CLASSES.filter(([name, regex]) => needs?.[name] !== 0 && !regex.test(value));
  return [
    ...(value.length < min ? [builtIn("min-length", { min })] : []),
    ...lacking.map(([, , code]) => builtIn(code)),
  ];
}

function repeatedItems(items: unknown): Issue[] {
  const groups = new Map<unknown, number[]>();
  for (const [index, item] of Array.isArray(items) ? items.entries() : []) {
    if (!groups.get(item)?.push(index + 1)) groups.set(item, [index + 1]);
  }
  return [...groups.values()].filter(({ length }) => length > 1).map((positions) => builtIn("unique", { positions }));
}

const narrowed = (locale: string | undefined) => ({ ascii: !locale || locale.startsWith("en") || undefined });

/** By name: the issues, given the submitted value and the decorator's arguments. */
const DETAILED: Readonly<Record<string, (value: unknown, ...given: never[]) => Issue | Issue[]>> = {
  equals: (_, expected: unknown) =>
    typeof expected === "boolean" ? builtIn(expected ? "accepted" : "declined") : builtIn("equals", { expected }),
  notEquals: (_, other: unknown) => builtIn("not-one-of", { options: [other] }),
  isIn: (_, options: unknown[]) => choiceIssue(options),
  isNotIn: (_, options: unknown[]) => builtIn("not-one-of", { options }),
  // A numeric enum also maps each number back to its name.
  isEnum: (_, members: Record<string, string | number>) =>
    choiceIssue(
      Object.values(members).filter((value) => typeof value === "number" || typeof members[value] !== "number"),
    ),
  isBooleanString: () => typeIssue("boolean"),
  isInstance: (_, of: { name: string }) => typeIssue(`${of?.name}`.toLowerCase()),
  isNotEmptyObject: () => builtIn("min-properties", { min: 1 }),
  isNumber: (_, options?: { maxDecimalPlaces?: number }) =>
    options?.maxDecimalPlaces === undefined
      ? typeIssue("number")
      : builtIn("decimal-places", { max: options.maxDecimalPlaces }),
  min: (_, min: number) => numberLimit("min", min, false),
  max: (_, max: number) => numberLimit("max", max, false),
  isDivisibleBy: (_, step: number) => builtIn("multiple-of", { step }),
  isLatitude: () => builtIn("between", { min: -90, max: 90 }),
  isLongitude: () => builtIn("between", { min: -180, max: 180 }),
  isPort: () => builtIn("between", { min: 0, max: 65535 }),
  minDate: (_, limit: Date) => dateLimit("min", limit),
  maxDate: (_, limit: Date) => dateLimit("max", limit),
  minLength: (_, min: number) => builtIn("min-length", { min }),
  maxLength: (_, max: number) => builtIn("max-length", { max }),
  isLength: (_, min: number, max?: number) => lengthIssue(min, max),
  isByteLength: (_, min: number, max?: number) => lengthIssue(min, max, "bytes"),
  contains: (_, text: string) => builtIn("contains", { text }),
  notContains: (_, text: string) => builtIn("not-contains", { text }),
  matches: (_, regex: RegExp | string, flags?: string) => {
    const found = patternIssue(`${new RegExp(regex, flags)}`);
    return patternMeaning(found.params) ?? found;
  },
  isAlpha: (_, locale?: string) => builtIn("alpha", narrowed(locale)),
  isAlphanumeric: (_, locale?: string) => builtIn("alphanumeric", narrowed(locale)),
  isIp: (_, version?: unknown) => builtIn(Number(version) === 4 ? "ipv4" : Number(version) === 6 ? "ipv6" : "ip"),
  isUuid: (_, version?: unknown) => builtIn("uuid", { version: Number(version) || undefined }),
  isUrl: (_, options?: { protocols?: string[] }) => urlIssue(options?.protocols),
  isPhoneNumber: (_, region?: string) => builtIn("phone", { region }),
  isStrongPassword: (value, needs?: Record<string, number>) => passwordIssues(needs, value),
  arrayNotEmpty: () => builtIn("min-items", { min: 1 }),
  arrayMinSize: (_, min: number) => builtIn("min-items", { min }),
  arrayMaxSize: (_, max: number) => builtIn("max-items", { max }),
  arrayUnique: repeatedItems,
  arrayContains: (items, needed: unknown[]) =>
    needed.filter((item) => ![items].flat().includes(item)).map((item) => builtIn("includes", { item })),
  arrayNotContains: (_, options: unknown[]) => builtIn("not-one-of", { options }),
};

export const isBuiltIn = (name: string): boolean =>
  [PLAIN, TYPES, DETAILED].some((table) => Object.hasOwn(table, name)) || isFormatWithoutCounterpart(name);

/** Empty if there is no counterpart, or if it needs the decorator's arguments and they are not known. */
export function counterparts(name: string, given: readonly unknown[] | undefined, value: unknown): Issue[] {
  const detailed = getOwn(DETAILED, name);
  // One that declares only the value has no need of the arguments.
  if (detailed && (given || detailed.length < 2)) return [detailed(value, ...((given ?? []) as never[]))].flat();
  const type = getOwn(TYPES, name);
  const plain = plainIssue(PLAIN, name) ?? (type && typeIssue(type));
  return plain ? [plain] : [];
}
