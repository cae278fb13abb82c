import type { NumberOptions, Shown } from "../voice";
import { numberFormat } from "./numbers";

/**
 * How to print a unit in a sentence: by its symbol, unless that is an abbreviation with a dot, which would meet the
 * full stop, or is Latin in a language that runs from right to left, where `Intl` can put it on the wrong side.
 */
export function unitOptions(unit: string, locale: string): NumberOptions {
  const short = { style: "unit", unit } as const;
  const long = { ...short, unitDisplay: "long" } as const;
  const [symbol, name] = [short, long].map((options) => numberFormat(locale, options).format(1));
  const isUnfit = symbol!.includes(".") || (/[a-z]/i.test(symbol!) && /[\p{sc=Arab}\p{sc=Hebr}]/u.test(name!));
  return isUnfit ? long : short;
}

/** Japanese and Chinese set no space between a number and a unit in their own script, though `Intl` does. */
export const closeUp = (text: string, locale: string) =>
  /^(ja|zh|yue)\b/.test(locale) ? text.replace(/(?<=[\u3040-\u9fff])\s(?=\d)|(?<=\d)\s(?=[\u3040-\u9fff])/g, "") : text;

/** A number that may have a unit. */
export const measured = (number: Shown, locale: string): Shown => ({
  ...number,
  toString: () => closeUp(`${number}`, locale),
});
