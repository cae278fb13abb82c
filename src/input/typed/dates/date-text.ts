import { plainText, trimUnseen } from "../characters";
import { type Day, isSurelyGregorian } from "./calendar";
import { findClock, toIsoTime } from "./clock";
import { ISO, twoDigits } from "./iso";
import { type DateStyle, isDateLike, MISLEADING_ORDER, styleOf } from "./style";
import { piecesOf } from "./words";

// From a date or a time as a person typed it to ISO 8601. Whether that day exists is for `readIsoDate` to say.

const NUMBERED_MONTH = /(?:^|\D)(\d\d?) ?[月월]/;
const ORDINAL = /(\d)(?:st|nd|rd|th|er|º|°)(?!\p{L})/iu;

interface TypedDay extends Day {
  /** It is written as the locale writes dates, so its year is in the locale's calendar. */
  readonly isLocal: boolean;
  readonly hasMonthName?: boolean;
}

function dayWithMonth(numbers: readonly string[], month: number, hasMonthName: boolean): TypedDay | undefined {
  const [day, year] = [...numbers].sort((one, other) => one.length - other.length);
  if (numbers.length !== 2 || year!.length !== 4 || day!.length > 2) return;
  return { year: +year!, month, day: +day!, isLocal: true, hasMonthName };
}

function dayInDigits(numbers: readonly string[], style: DateStyle): TypedDay | undefined {
  const order = numbers[0]?.length === 4 ? "ymd" : style.order;
  const [year, month, day] = [..."ymd"].map((initial) => numbers[order.indexOf(initial)] ?? "");
  if (numbers.length !== 3 || style.order === MISLEADING_ORDER) return;
  if (year!.length !== 4 || month!.length > 2 || day!.length > 2) return;
  return { year: +year!, month: +month!, day: +day!, isLocal: order === style.order };
}

/** The year tells the calendar. One that could be of another calendar than the locale's is not read. */
function toIsoDay(typed: TypedDay, { calendar, hasOtherYears, order }: DateStyle): string | undefined {
  const { year, month, day, isLocal, hasMonthName } = typed;
  if (calendar?.hasYear(year)) return calendar.toIso(typed);
  if (calendar && hasMonthName) return;
  const isGregorian = isSurelyGregorian(year) || (isLocal && order && !hasOtherYears && year >= 1000);
  return isGregorian ? `${`${year}`.padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

/** Those who put the month first do not write dots, so `4.3.2030` may well come from someone who puts the day first. */
const isDottedMonthFirst = (text: string, { day, month }: Day, { order }: DateStyle) =>
  order === "mdy" && day <= 12 && day !== month && /(?:^|\D)\d\d?\. ?\d\d?\. ?\d{4}/.test(text);

/** The day in a text that has no time left in it, and the hours that a word such as "PM" allows. */
function readDay(text: string, locale: string) {
  const style = styleOf(locale);
  const numbered = NUMBERED_MONTH.exec(text)?.[1];
  const pieces = piecesOf(text.replace(/\d\d? ?[月월]/, " ").replace(ORDINAL, "$1 "), locale);
  if (!pieces || (numbered && pieces.month) || (ORDINAL.test(text) && !pieces.month)) return;
  const month = numbered ? +numbered : pieces.month;
  const typed = month ? dayWithMonth(pieces.numbers, month, !numbered) : dayInDigits(pieces.numbers, style);
  const day = typed && !isDottedMonthFirst(text, typed, style) && toIsoDay(typed, style);
  return day ? { day, hours: pieces.hours } : undefined;
}

/** A date input sends the Gregorian year in ASCII, whatever it shows. A person types the year that they know. */
function withGregorianYear(iso: string, given: string, locale: string): string | undefined {
  const [year = 0, month = 0, day = 0] = iso.slice(0, 10).split("-").map(Number);
  if (isSurelyGregorian(year) || !/^\d/.test(iso)) return iso;
  const { calendar } = styleOf(locale);
  if (!calendar?.hasYear(year)) return trimUnseen(given) === iso ? iso : undefined;
  const converted = calendar.toIso({ year, month, day });
  return converted && converted + iso.slice(10);
}

/** A day, or a day with its time, as ISO text. The year must have all four digits. */
export function toIsoText(given: string, locale: string): string | undefined {
  const text = plainText(given);
  if (ISO.test(text)) return withGregorianYear(text, given, locale);
  if (!isDateLike(text)) return;
  const alone = text.includes(":") ? undefined : readDay(text, locale);
  if (alone) return alone.hours ? undefined : alone.day;
  const clock = findClock(text);
  const found = clock && readDay(clock.rest, locale);
  const time = found && toIsoTime(clock, found.hours, locale);
  return time && `${found.day}T${time}`;
}

/** A time of day as a time input sends it. */
export function toTimeOfDay(given: string, locale: string): string | undefined {
  const text = plainText(given);
  const clock = isDateLike(text) ? findClock(text) : undefined;
  const pieces = clock && piecesOf(clock.rest, locale);
  return pieces && !pieces.numbers.length && !pieces.month ? toIsoTime(clock, pieces.hours, locale) : undefined;
}

/** A day as the locale writes it, in its calendar. */
export const dayExample = (locale: string): string => styleOf(locale).example;

/** A date that would be read, with a time if the text tried to give one. */
export function dateExample(given: string, locale: string, timeZone: string | undefined): string {
  const text = plainText(given);
  if (!/\d:\d/.test(text)) return dayExample(locale);
  // A time that was understood, yet refused, needs an offset: the zone is unknown, or skips or repeats it.
  const needsOffset = !timeZone || !locale || /^\d{4}-\d\d-\d\dT/.test(text);
  return needsOffset ? "2030-12-31T14:30:00+01:00" : `${dayExample(locale)} 14:30`;
}
