import { remember } from "../fluent/memo";
import { isSameDecimal } from "./exact";
import { plainDigits } from "./locale";

/** One way to write numbers. */
interface Convention {
  readonly point: string;
  readonly separator: string;
  /** Of the last group of digits, and of those before it: 3 and 2 in India. */
  readonly sizes: readonly number[];
}

/** As `<input type="number">` and programs write it, in every language. */
const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NUMBER_LIKE = /^[+-]?[.,' ٫٬،⹁]*\d[\d.,' ٫٬،⹁]*$/;

function conventionOf(locale: string, numberingSystem?: string): Convention {
  const parts = new Intl.NumberFormat(locale, { numberingSystem }).formatToParts(1234567890.5);
  const all = (type: string) => parts.filter((part) => part.type === type).map(({ value }) => plainDigits(value));
  return {
    point: all("decimal")[0]!,
    separator: all("group")[0] || " ",
    sizes: all("integer")
      .slice(-2)
      .reverse()
      .map(({ length }) => length),
  };
}

const conventions = /* @__PURE__ */ new Map<string, readonly Convention[]>();

const conventionsOf = (locale: string) =>
  remember(conventions, locale, () => {
    const own = [conventionOf(locale), conventionOf(locale, "latn")];
    // Austrians group with a space in print, but many type the dot that German has elsewhere.
    const { point, separator } = conventionOf(new Intl.Locale(locale).language, "latn");
    return own.flatMap((way) => [
      way,
      { ...way, separator: way.point === point ? separator : " " },
      { ...way, separator: " " },
    ]);
  });

function isGrouped([first = "", ...rest]: readonly string[], [lastSize, size = 3]: readonly number[]): boolean {
  const last = rest.pop();
  return (
    /^[1-9]/.test(first) &&
    first.length <= size &&
    last?.length === lastSize &&
    rest.every(({ length }) => length === size)
  );
}

function readAs(text: string, { point, separator, sizes }: Convention): string | undefined {
  const sign = /^[+-]?/.exec(text)![0];
  const [whole = "", fraction, ...more] = text.slice(sign.length).split(point);
  const groups = whole.split(separator);
  if (more.length || (groups.length > 1 && !isGrouped(groups, [3, 3]) && !isGrouped(groups, sizes))) return;
  const decimal = sign + groups.join("") + (fraction === undefined ? "" : `.${fraction}`);
  return PLAIN.test(decimal) ? decimal : undefined;
}

/**
 * The number in plain decimal, if the text has exactly one reading. `isWhole` says that it is meant
 * to have no fraction, which settles "1.234" in German.
 */
export function readDecimal(given: string, locale: string, isWhole: boolean): string | undefined {
  const text = plainDigits(given);
  const plain = PLAIN.test(text) ? text : undefined;
  if (!locale || !NUMBER_LIKE.test(text) || (plain && !text.includes("."))) return plain;
  const readings = conventionsOf(locale).flatMap((way) => readAs(text, way) ?? []);
  if (plain) readings.push(plain);
  const [first] = readings;
  if (readings.every((reading) => isSameDecimal(reading, first!))) return first;
  return isWhole ? readings.find((reading) => !reading.includes(".")) : undefined;
}

/** Whether the text is an attempt at a number, so that showing the format will help. */
export const looksLikeNumber = (text: string): boolean => NUMBER_LIKE.test(plainDigits(text));

const examples = /* @__PURE__ */ new Map<string, string>();

/** It has no separators, because without them a number never reads two ways. */
export const numberExample = (locale: string, isWhole: boolean): string =>
  remember(examples, `${locale} ${isWhole}`, () =>
    new Intl.NumberFormat(locale || "en", { useGrouping: false }).format(isWhole ? 1234 : 1234.5),
  );
