import type { Draft, Part } from "../draft";
import { remember } from "../memo";
import type { Shown } from "../voice";
import { ofKind } from "./kinds";

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

export const dateFormat = (locale: string, options: Intl.DateTimeFormatOptions) =>
  remember(formats, locale + JSON.stringify(options), () => new Intl.DateTimeFormat(locale, options));

/** A zone may come from a reader's settings. If it does not exist, instants are in UTC, and say so. */
export function zoneOf({ audience: { timeZone } }: Draft): string {
  try {
    return timeZone && timeZone !== "UTC" && dateFormat("en", { timeZone }) ? timeZone : "UTC";
  } catch {
    return "UTC";
  }
}

const DAY = { year: "numeric", month: "long", day: "numeric" } as const;
const CLOCK = { hour: "numeric", minute: "2-digit", timeZoneName: "short" } as const;

/** Calendars with the Gregorian months, whose years would pass for Gregorian ones. */
const NEEDS_ERA = /buddhist|japanese|roc/;

/** Where the first of a month is an ordinal, and no other day is. Portugal does not write it so. */
const FIRST_OF_MONTH = [
  [/^fr\b/, "1er"],
  [/^it\b/, "1°"],
  [/^pt(-BR)?$/, "1º"],
] as const;

/** Whether `Intl` puts an English "PM" in a date of another script, as it does in Korean and Hindi. */
function borrowsPeriod(parts: Intl.DateTimeFormatPart[]): boolean {
  const isBorrowed = ({ type, value }: Intl.DateTimeFormatPart) => type === "dayPeriod" && /[a-z]/i.test(value);
  return parts.some(isBorrowed) && parts.some(({ value }) => /(?!\p{sc=Latn})\p{L}/u.test(value));
}

function printDate(time: number, locale: string, given: Intl.DateTimeFormatOptions): string {
  const options = { ...given };
  if (NEEDS_ERA.test(dateFormat(locale, options).resolvedOptions().calendar)) options.era = "short";
  if (options.hour && borrowsPeriod(dateFormat(locale, options).formatToParts(time))) options.hourCycle = "h23";
  const text = dateFormat(locale, options).format(time);
  const first = FIRST_OF_MONTH.find(([locales]) => locales.test(locale))?.[1];
  return first ? text.replace(/^1(?=\s)/, first) : text;
}

const dateValue = (time: number, locale: string, timeZone: string, clock?: typeof CLOCK): Shown => ({
  time,
  timeZone,
  toString: () => printDate(time, locale, { ...DAY, ...clock, timeZone }),
});

/** For a param that is a calendar date or an instant. An instant is shown to the minute. */
export const dates: Part = {
  value(param, _, draft, { locale }) {
    const [date, instant] = [ofKind(param, "date"), ofKind(param, "instant")];
    if (date !== undefined) return dateValue(Date.parse(date), locale, "UTC");
    if (instant !== undefined) return dateValue(Date.parse(instant), locale, zoneOf(draft), CLOCK);
  },
};
