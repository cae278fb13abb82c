import { DAY } from "../../../rules/time/rfc3339";
import { plainText } from "../characters";
import { perLocale } from "../locale";
import { styleOf } from "./style";

// The words that a date or a time can have in it, as `Intl` prints them.

/** A word that has neither member only joins the others: "de", "г.", "年". */
interface Sense {
  readonly month?: number;
  /** The hours, from 0 to 23, that a word such as "PM" is used for. */
  readonly hours?: readonly number[];
}

const HOUR = 3_600_000;
const NUMBER_OR_WORD = /\d+|[\p{L}\p{M}]+/gu;
const hoursFrom = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

/** Without case and punctuation, so that "P.M." is "p m". "İ" gains a dot in lower case. */
const spelling = (text: string): string =>
  (plainText(text).toLowerCase().replaceAll("i\u0307", "i").match(NUMBER_OR_WORD) ?? []).join(" ");

/** What people type beyond what `Intl` prints. None of it means anything else in another language's date. */
const COMMON: readonly (readonly [words: string, Sense])[] = [
  ["年,日,号,년,일,г,год,р,ж,r,de,h,hs,hrs,uhr,uur,น", {}],
  ["am,a m,午前,上午,오전", { hours: hoursFrom(0, 12) }],
  ["pm,p m,午後,下午,오후", { hours: hoursFrom(12, 12) }],
];

const partsIn = (locale: string, options: Intl.DateTimeFormatOptions) => {
  const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options });
  return (time: number) => format.formatToParts(time);
};

const partOf = (parts: readonly Intl.DateTimeFormatPart[], wanted: string) =>
  spelling(parts.find(({ type }) => type === wanted)?.value ?? "");

function joiningWords(locale: string): string[] {
  const whole = { year: "numeric", month: "long", day: "numeric", hour: "numeric", minute: "numeric" } as const;
  // The Gregorian era is left out, because its Arabic name is also "PM".
  const era = styleOf(locale).calendar ? ({ era: "short" } as const) : {};
  return [era, whole, { ...whole, month: "short" } as const]
    .flatMap((options) => [1, 14].flatMap((hour) => partsIn(locale, options)(Date.UTC(2030, 0, 1, hour))))
    .flatMap(({ type, value }) => (type === "dayPeriod" || (type === "month" && !/\p{Nd}/u.test(value)) ? [] : value))
    .flatMap((text) => spelling(text).match(/[^\d ]+/g) ?? []);
}

function periodWords(locale: string): Map<string, Sense> {
  const periods = new Map<string, { hours: number[] }>();
  // The second has the finer periods of Chinese, such as early morning.
  for (const options of [{ hour: "numeric", hour12: true }, { timeStyle: "short" }] as const) {
    const partsAt = partsIn(locale, options);
    for (const hour of hoursFrom(0, 24)) {
      const word = partOf(partsAt(hour * HOUR), "dayPeriod");
      periods.set(word, { hours: [...(periods.get(word)?.hours ?? []), hour] });
    }
  }
  return periods;
}

function monthWords(locale: string): Map<string, Sense> {
  const { calendar } = styleOf(locale);
  const months = new Map<string, Sense>();
  const shared: string[] = [];
  for (const options of [{ day: "numeric" }, {}] as const) {
    for (const length of ["long", "short"] as const) {
      const partsAt = partsIn(locale, { ...options, month: length });
      // Steps shorter than any month, so that none of another calendar is missed.
      for (let time = Date.UTC(2030, 0); time < Date.UTC(2031, 0); time += 28 * DAY) {
        const word = partOf(partsAt(time), "month");
        const month = calendar?.dayAt(time).month ?? new Date(time).getUTCMonth() + 1;
        if (/\d/.test(word) || (months.get(word)?.month ?? month) !== month) shared.push(word);
        months.set(word, { month });
      }
    }
  }
  for (const word of shared) months.delete(word);
  return months;
}

/** The longest first, so that "mar" is not found in "marzo". */
const vocabularyOf = /* @__PURE__ */ perLocale((locale) => {
  const senses = new Map(COMMON.flatMap(([words, sense]) => words.split(",").map((word) => [word, sense] as const)));
  if (styleOf(locale).order) {
    const joining = joiningWords(locale);
    for (const word of joining) senses.set(word, {});
    for (const [word, sense] of [...periodWords(locale), ...monthWords(locale)]) {
      // A word with two senses is not read: Welsh "am" is "at" as well.
      if (joining.includes(word)) senses.delete(word);
      else senses.set(word, sense);
    }
  }
  return [...senses].filter(([word]) => word).sort(([one], [other]) => other.length - one.length);
});

export interface Pieces extends Sense {
  readonly numbers: readonly string[];
}

/** The numbers in a text, and what its words say. There are none if a word is unknown or contradicts another. */
export function piecesOf(text: string, locale: string): Pieces | undefined {
  const numbers: string[] = [];
  let said: Sense = {};
  for (let rest = spelling(text); rest; rest = rest.trimStart()) {
    const number = /^\d+/.exec(rest)?.[0];
    const [word, sense] = number
      ? [number, {}]
      : (vocabularyOf(locale).find(([known]) => rest.startsWith(known)) ?? []);
    if (!word || !sense || Object.keys(sense).some((member) => member in said)) return;
    if (number) numbers.push(number);
    said = { ...said, ...sense };
    rest = rest.slice(word.length);
  }
  return { ...said, numbers };
}
