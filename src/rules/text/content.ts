import { demand, demandCount, demandOrder } from "../../errors/mistake";
import { constraint, type WordingOf } from "../constraint";
import { NUMERIC } from "../shapes";

function matching(
  code: "pattern" | "not-pattern",
  regex: RegExp,
  wanted: boolean,
  options: WordingOf<"pattern"> | undefined,
) {
  demand(typeof regex?.source === "string", `${code} needs a regular expression`);
  // With `g` or `y` a regex remembers where it stopped.
  const flags = regex.flags.replace(/[gy]/g, "");
  const stateless = new RegExp(regex.sticky ? `(?<![^])(?:${regex.source})` : regex.source, flags);
  const params = { regex: stateless.source, flags: flags || undefined };
  return constraint(code, params, (text: string) => stateless.test(text) === wanted, options);
}

/**
 * The regex matches somewhere. The message cannot say what it wants, so give one of your own.
 * Says: "Enter this in the requested format."
 */
export const pattern = (regex: RegExp, options?: WordingOf<"pattern">) => matching("pattern", regex, true, options);

/** The regex matches nowhere. Says: "This contains something that is not allowed. Enter something else." */
export const notPattern = (regex: RegExp, options?: WordingOf<"not-pattern">) =>
  matching("not-pattern", regex, false, options);

/** Text that begins with `prefix`. Says: "Start this with “ID-”." */
export const startsWith = (prefix: string, options?: WordingOf<"starts-with">) =>
  constraint("starts-with", { prefix }, (value: string) => value.startsWith(prefix), options);

/** Text that does not begin with `prefix`. Says: "Do not start this with “0”." */
export const notStartsWith = (prefix: string, options?: WordingOf<"not-starts-with">) =>
  constraint("not-starts-with", { prefix }, (value: string) => !value.startsWith(prefix), options);

/** Text that ends with `suffix`. Says: "End this with “/”." */
export const endsWith = (suffix: string, options?: WordingOf<"ends-with">) =>
  constraint("ends-with", { suffix }, (value: string) => value.endsWith(suffix), options);

/** Text that does not end with `suffix`. Says: "Do not end this with “/”." */
export const notEndsWith = (suffix: string, options?: WordingOf<"not-ends-with">) =>
  constraint("not-ends-with", { suffix }, (value: string) => !value.endsWith(suffix), options);

/** Text that has `text` in it. Says: "Include “@”." */
export const contains = (text: string, options?: WordingOf<"contains">) =>
  constraint("contains", { text }, (value: string) => value.includes(text), options);

/** Text that does not have `text` in it. Says: "Leave out “@”." */
export const notContains = (text: string, options?: WordingOf<"not-contains">) =>
  constraint("not-contains", { text }, (value: string) => !value.includes(text), options);

/** None of a string's or a list's characters. Says: "Do not use “<” or “😀”." */
export function forbiddenCharacters(given: string | readonly string[], options?: WordingOf<"forbidden-characters">) {
  const characters = [...new Set(given)];
  demand(characters.length && characters.every(Boolean), "forbiddenCharacters needs characters");
  const isFree = (value: string) => !characters.some((character) => value.includes(character));
  return constraint("forbidden-characters", { characters }, isFree, options);
}

/**
 * No control characters, line breaks or direction overrides. Joiners, which scripts and emoji need, pass.
 * Says: "Remove any tabs, line breaks and hidden characters."
 */
export const noControlCharacters = (options?: WordingOf<"no-control-characters">) =>
  constraint("no-control-characters", {}, (text: string) => !/[\p{Cc}\u2028-\u202e]/u.test(text), options);

type AlphabetCode = "alpha" | "alphanumeric" | "alpha-dash";
type AlphabetOptions<Of extends AlphabetCode> = WordingOf<Of> & { readonly ascii?: boolean | undefined };

function alphabet<Of extends AlphabetCode>(code: Of, digits: boolean, more: string, options: AlphabetOptions<Of> = {}) {
  const { ascii } = options;
  // Persian and the Indic scripts spell words with the two joiners.
  const letters = ascii ? "a-zA-Z" : "\\p{L}\\p{M}\\p{Join_Control}";
  const other = new RegExp(`[^${letters}${digits ? (ascii ? "\\d" : "\\p{Nd}") : ""}${more}]`, "u");
  return constraint<AlphabetCode, string>(
    code,
    { ascii: ascii || undefined },
    (text) => text !== "" && !other.test(text),
    options,
  );
}

/** Letters of any script, with their marks. Says: "Use only letters." */
export const alpha = (options?: AlphabetOptions<"alpha">) => alphabet("alpha", false, "", options);

/** Letters and digits of any script. Says: "Use only letters and digits." */
export const alphanumeric = (options?: AlphabetOptions<"alphanumeric">) => alphabet("alphanumeric", true, "", options);

/** Letters and digits of any script, `-` and `_`. Says: "Use only letters, digits, hyphens and underscores." */
export const alphaDash = (options?: AlphabetOptions<"alpha-dash">) => alphabet("alpha-dash", true, "_-", options);

/** Only U+0000 to U+007F. Says: "Use only the letters A to Z, digits and basic punctuation." */
export const ascii = (options?: WordingOf<"ascii">) =>
  constraint("ascii", {}, (text: string) => !/[\u0080-\uffff]/.test(text), options);

/** No capital letter. Says: "Write this in lowercase." */
export const lowercase = (options?: WordingOf<"lowercase">) =>
  constraint("lowercase", {}, (text: string) => text === text.toLowerCase(), options);

/** No lowercase letter. Says: "Write this in capital letters." */
export const uppercase = (options?: WordingOf<"uppercase">) =>
  constraint("uppercase", {}, (text: string) => text === text.toUpperCase(), options);

/** A decimal number as text, such as `-1.5`. Says: "Enter a number." */
export const numeric = (options?: WordingOf<"numeric">) =>
  constraint("numeric", {}, (text: string) => NUMERIC.test(text), options, { reads: "digits" });

const hasDigits = (min: number, max: number) => (text: string) =>
  text.length >= min && text.length <= max && !/\D/.test(text);

/** Exactly `count` of 0 to 9, as text. Says: "Enter exactly 4 digits." */
export function digits(count: number, options?: WordingOf<"digits">) {
  demandCount("digits", count);
  return constraint("digits", { count }, hasDigits(count, count), options, { reads: "digits" });
}

/** From `min` to `max` of 0 to 9, as text. Says: "Enter 1 to 2 digits." */
export function digitsBetween(min: number, max: number, options?: WordingOf<"digits-between">) {
  for (const count of [min, max]) demandCount("digitsBetween", count);
  demandOrder("digitsBetween", min, max);
  return constraint("digits-between", { min, max }, hasDigits(min, max), options, { reads: "digits" });
}
