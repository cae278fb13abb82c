import { plainText } from "./characters";
import { isSameDecimal } from "./exact";
import { perLocale } from "./locale";
import { type Notation, notationsOf } from "./notations";

/** As `<input type="number">` and programs write it, in every language. */
const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NUMBER_LIKE = /^[+-]?[.,' ٫٬،⹁]*\d[\d.,' ٫٬،⹁]*$/;
/** Its one mark could be a decimal point, or could set off the thousands. */
const POINT_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,٫]\d{3}$/;

function isGrouped(
  [first = "", ...rest]: readonly string[],
  [size = 3, lastSize = 3]: readonly number[] = [],
): boolean {
  const last = rest.pop();
  return (
    /^[1-9]/.test(first) &&
    first.length <= size &&
    last?.length === lastSize &&
    rest.every(({ length }) => length === size)
  );
}

function readAs(text: string, { point, separator, sizes }: Notation): string | undefined {
  const sign = /^[+-]?/.exec(text)![0];
  const [whole = "", fraction, ...more] = text.slice(sign.length).split(point);
  const groups = whole.split(separator);
  if (more.length || (groups.length > 1 && !isGrouped(groups) && !isGrouped(groups, sizes))) return;
  const decimal = sign + groups.join("") + (fraction === undefined ? "" : `.${fraction}`);
  return PLAIN.test(decimal) ? decimal : undefined;
}

/** What the text could mean to the people of a locale, in plain decimal. */
function meaningsOf(text: string, locale: string): string[] {
  const { own, foreign } = notationsOf(locale);
  const meaningsIn = (notations: readonly Notation[]) => notations.flatMap((notation) => readAs(text, notation) ?? []);
  const meanings = meaningsIn(own);
  if (PLAIN.test(text)) meanings.push(text);
  if (meanings.length) return meanings;
  // Where commas set off thousands, "1,9" is as likely a slip as a fraction.
  const isSlip = /^[^,.' ]*,\d*$/.test(text) && own.some(({ separator }) => separator === ",");
  return isSlip ? [] : meaningsIn(foreign);
}

/**
 * The number in plain decimal, if the text has exactly one sensible meaning. `isWhole` says that it is
 * meant to have no fraction, which settles "1.234" in German.
 */
export function readDecimal(given: string, locale: string, isWhole: boolean): string | undefined {
  const text = plainText(given);
  const isDoubtful = POINT_OR_THOUSANDS.test(text);
  if (!isDoubtful && PLAIN.test(text)) return text;
  if (!NUMBER_LIKE.test(text)) return;
  const meanings = meaningsOf(text, locale);
  const [first] = meanings;
  if (isWhole && isDoubtful) {
    // Nobody writes twelve as "12.000", even where the dot is a decimal point.
    return meanings.find((meaning) => !meaning.includes(".")) ?? (text.endsWith("000") ? undefined : first);
  }
  return meanings.every((meaning) => isSameDecimal(meaning, first!)) ? first : undefined;
}

/** A currency before a number: `$`, `R$`, `CHF`, `Fr.`, `kr `, or the Turkish `%`. */
const UNIT_BEFORE = /^-?(?:\p{L}{0,3}[\p{Sc}%٪]|[A-Z][A-Za-z]{1,2}|R|\p{L}{1,4}[. ]|[^ -~\p{N}][^\p{N}]{0,7}) ?$/u;
/** A currency or unit after one, or the dash for no cents. One Latin letter that touches it is more likely a slip. */
const UNIT_AFTER = /^(?:[.,]-{1,2}.{0,8}| \p{L}\D*| ?[$%]| ?[^ -~]\D*|[a-z]{2}\.?|[A-Z]{3})$/u;

/** Whether the text is an attempt at a number, perhaps with its unit, so that showing the format will help. */
export function looksLikeNumber(given: string): boolean {
  const text = plainText(given);
  if (NUMBER_LIKE.test(text)) return true;
  const [, before, after] = /^(\D{0,12}?)[+-]?\d(?:[\d.,' ٫٬،⹁]*\d)?(\D{0,25})$/.exec(text) ?? [];
  return after !== undefined && (!before || UNIT_BEFORE.test(before)) && (!after || UNIT_AFTER.test(after));
}

/** Whether the text could be numbers with commas between them, as in `?ids=201,202`. */
export function looksLikeNumbers(given: string): boolean {
  const items = given.includes(",") || given.includes("，") ? plainText(given).split(/, ?/) : [];
  const areAll = (shape: RegExp) => items.every((item) => shape.test(item));
  return items.length > 1 && (areAll(/^-?(?:0|[1-9]\d*)$/) || areAll(/^-?\d+\.\d+$/));
}

const examplesOf = /* @__PURE__ */ perLocale((locale) => {
  const format = locale ? new Intl.NumberFormat(locale, { useGrouping: false }).format : String;
  return { whole: format(1234), fraction: format(1234.5) };
});

/** It has no separators, because without them a number never reads two ways. */
export const numberExample = (locale: string, isWhole: boolean): string =>
  examplesOf(locale)[isWhole ? "whole" : "fraction"];
