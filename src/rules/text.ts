import { demand, demandCount, demandOrder } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";

function matching(code: string, regex: RegExp, wanted: boolean, options: WordingOf<"pattern"> | undefined) {
  demand(typeof regex?.source === "string", `${code} needs a regular expression`);
  // With `g` or `y` a regex remembers where it stopped.
  const flags = regex.flags.replace(/[gy]/g, "");
  const stateless = new RegExp(regex.sticky ? `(?<![^])(?:${regex.source})` : regex.source, flags);
  const params = { regex: stateless.source, flags: flags || undefined };
  return constraint(code, params, (text: string) => stateless.test(text) === wanted, options);
}

/** The message cannot say what the pattern wants, so give it one of your own. */
export const pattern = (regex: RegExp, options?: WordingOf<"pattern">) => matching("pattern", regex, true, options);

export const notPattern = (regex: RegExp, options?: WordingOf<"not-pattern">) =>
  matching("not-pattern", regex, false, options);

export const startsWith = (prefix: string, options?: WordingOf<"starts-with">) =>
  constraint("starts-with", { prefix }, (value: string) => value.startsWith(prefix), options);

export const notStartsWith = (prefix: string, options?: WordingOf<"not-starts-with">) =>
  constraint("not-starts-with", { prefix }, (value: string) => !value.startsWith(prefix), options);

export const endsWith = (suffix: string, options?: WordingOf<"ends-with">) =>
  constraint("ends-with", { suffix }, (value: string) => value.endsWith(suffix), options);

export const notEndsWith = (suffix: string, options?: WordingOf<"not-ends-with">) =>
  constraint("not-ends-with", { suffix }, (value: string) => !value.endsWith(suffix), options);

export const contains = (text: string, options?: WordingOf<"contains">) =>
  constraint("contains", { text }, (value: string) => value.includes(text), options);

export const notContains = (text: string, options?: WordingOf<"not-contains">) =>
  constraint("not-contains", { text }, (value: string) => !value.includes(text), options);

export function forbiddenCharacters(given: string | readonly string[], options?: WordingOf<"forbidden-characters">) {
  const characters = [...new Set(given)];
  demand(characters.length && characters.every(Boolean), "forbiddenCharacters needs characters");
  const isFree = (value: string) => !characters.some((character) => value.includes(character));
  return constraint("forbidden-characters", { characters }, isFree, options);
}

/** No control characters, line breaks or direction overrides. Joiners, which scripts and emoji need, pass. */
export const noControlCharacters = (options?: WordingOf<"no-control-characters">) =>
  constraint("no-control-characters", {}, (text: string) => !/[\p{Cc}\u2028-\u202e]/u.test(text), options);

type AlphabetCode = "alpha" | "alphanumeric" | "alpha-dash";
export type AlphabetOptions<Of extends AlphabetCode> = WordingOf<Of> & { readonly ascii?: boolean | undefined };

function alphabet<Of extends AlphabetCode>(code: Of, digits: boolean, more: string, options: AlphabetOptions<Of> = {}) {
  const { ascii } = options;
  // Persian and the Indic scripts spell words with the two joiners.
  const letters = ascii ? "a-zA-Z" : "\\p{L}\\p{M}\\p{Join_Control}";
  const other = new RegExp(`[^${letters}${digits ? (ascii ? "\\d" : "\\p{Nd}") : ""}${more}]`, "u");
  return constraint(code, { ascii: ascii || undefined }, (text: string) => text !== "" && !other.test(text), options);
}

export const alpha = (options?: AlphabetOptions<"alpha">) => alphabet("alpha", false, "", options);

export const alphanumeric = (options?: AlphabetOptions<"alphanumeric">) => alphabet("alphanumeric", true, "", options);

export const alphaDash = (options?: AlphabetOptions<"alpha-dash">) => alphabet("alpha-dash", true, "_-", options);

export const ascii = (options?: WordingOf<"ascii">) =>
  constraint("ascii", {}, (text: string) => !/[\u0080-\uffff]/.test(text), options);

export const lowercase = (options?: WordingOf<"lowercase">) =>
  constraint("lowercase", {}, (text: string) => text === text.toLowerCase(), options);

export const uppercase = (options?: WordingOf<"uppercase">) =>
  constraint("uppercase", {}, (text: string) => text === text.toUpperCase(), options);

export const NUMERIC = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;

/** A decimal number as text, such as `-1.5`. */
export const numeric = (options?: WordingOf<"numeric">) =>
  constraint("numeric", {}, (text: string) => NUMERIC.test(text), options);

const hasDigits = (min: number, max: number) => (text: string) =>
  text.length >= min && text.length <= max && !/\D/.test(text);

export function digits(count: number, options?: WordingOf<"digits">) {
  demandCount("digits", count);
  return constraint("digits", { count }, hasDigits(count, count), options);
}

export function digitsBetween(min: number, max: number, options?: WordingOf<"digits-between">) {
  for (const count of [min, max]) demandCount("digitsBetween", count);
  demandOrder("digitsBetween", min, max);
  return constraint("digits-between", { min, max }, hasDigits(min, max), options);
}
