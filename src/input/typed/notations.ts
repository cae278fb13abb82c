import { plainText } from "./characters";
import { languageOf, perLocale } from "./locale";

/** One way to write numbers. */
export interface Notation {
  readonly point: string;
  readonly separator: string;
  /** How many digits each group has, and the last: 2 and 3 in India. Threes are understood everywhere. */
  readonly sizes?: readonly number[];
}

/** From the text, because some engines have no `formatToParts` for numbers. */
function printedNotation(locale: string, numberingSystem?: string): Notation {
  const sample = plainText(new Intl.NumberFormat(locale, { numberingSystem }).format(1234567890.5));
  const marks = sample.match(/\D/g)!;
  const groups = sample.split(/\D/).slice(-3, -1);
  return { point: marks.pop()!, separator: marks[0] ?? " ", sizes: groups.map(({ length }) => length) };
}

/** Swiss French has a decimal comma, yet writes money with a decimal dot. */
const hasDotInMoney = (locale: string) =>
  new Intl.NumberFormat(locale, { style: "currency", currency: "EUR", numberingSystem: "latn" })
    .format(1)
    .includes("1.0");

/** Whatever a locale prints, people group with a space, or with the dot that a decimal comma leaves free. */
function typedNotations(printed: Notation, inLanguage: Notation, locale: string): Notation[] {
  const separators = [printed.separator, " "];
  if (printed.point === "," && !hasDotInMoney(locale)) separators.push(".");
  if (printed.point === inLanguage.point) separators.push(inLanguage.separator);
  return separators.map((separator) => ({ ...printed, separator }));
}

const WIDESPREAD: readonly Notation[] = [
  { point: ".", separator: "," },
  { point: ".", separator: " " },
  { point: ".", separator: "'" },
  { point: ",", separator: "." },
  { point: ",", separator: " " },
  { point: ",", separator: "'" },
];

interface Notations {
  readonly own: readonly Notation[];
  /** For text that fits none of `own`. */
  readonly foreign: readonly Notation[];
}

/** The ways in which the people of a locale write numbers. There are none without a locale. */
export const notationsOf = /* @__PURE__ */ perLocale((locale): Notations => {
  if (!locale) return { own: [], foreign: [] };
  const inLanguage = printedNotation(languageOf(locale), "latn");
  const printed = [printedNotation(locale), printedNotation(locale, "latn")];
  return { own: printed.flatMap((notation) => typedNotations(notation, inLanguage, locale)), foreign: WIDESPREAD };
});
