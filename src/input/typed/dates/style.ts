import { plainText } from "../characters";
import { languageOf, perLocale } from "../locale";
import { type Calendar, calendarNamed } from "./calendar";

/** How a locale writes a date in digits. */
export interface DateStyle {
  /** The initials of year, month and day in their order, such as `"dmy"`. Empty if there is none to go by. */
  readonly order: string;
  /** Where it is not the Gregorian. */
  readonly calendar?: Calendar | undefined;
  /** Its people count years in more than one way. */
  readonly hasOtherYears?: boolean;
  readonly has24Hours?: boolean;
  /** 31 December 2030. */
  readonly example: string;
}

const ISO_STYLE: DateStyle = { order: "", example: "2030-12-31" };

/** Year, day and month, as in Kyrgyz, cannot be told from what a date input sends. */
export const MISLEADING_ORDER = "ydm";

/** Languages for which `Intl` gives the Gregorian calendar, though the Hijri, Hebrew, Bengali or Buddhist is in use too. */
const TWO_CALENDARS = ["ar", "he", "ur", "ms", "id", "bn", "km", "lo", "my", "si"];

const LONGEST = 100;
/** Letters, digits and what stands between those of a date. A sign or a bracket would mean something more. */
const DATE_LIKE = /^[\p{L}\d][\p{L}\p{M}\d ,./:'،׳״॰-]*[\p{L}\p{M}\d.'׳॰]$/u;
/** Italian writes the first of a month with a degree sign: "1° marzo". */
const FIRST = /(?<=(?:^| )1)°(?= \p{L})/u;

export const isDateLike = (plain: string): boolean =>
  plain.length <= LONGEST && DATE_LIKE.test(plain.replace(FIRST, ""));

const SAMPLE = /* @__PURE__ */ Date.UTC(2030, 11, 31, 14);

const orderOf = (format: Intl.DateTimeFormat): string =>
  format
    .formatToParts(SAMPLE)
    .map(({ type }) => (type === "year" || type === "month" || type === "day" ? type[0] : ""))
    .join("");

export const styleOf = /* @__PURE__ */ perLocale((locale): DateStyle => {
  if (!locale) return ISO_STYLE;
  const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC" });
  const name = format.resolvedOptions().calendar;
  const calendar = calendarNamed(name);
  if (!calendar && name !== "gregory") return ISO_STYLE;
  const order = orderOf(format);
  // `Intl` has both day first and month first for Maltese.
  const shortOrder = orderOf(new Intl.DateTimeFormat(locale, { dateStyle: "short" }));
  if (order !== shortOrder && order[2] === shortOrder[2]) return ISO_STYLE;
  const hour = new Intl.DateTimeFormat(locale, { timeZone: "UTC", hour: "numeric" }).format(SAMPLE);
  const example = format.format(SAMPLE);
  const isReadable = order !== MISLEADING_ORDER && isDateLike(plainText(example));
  return {
    order,
    calendar,
    hasOtherYears: !!calendar || TWO_CALENDARS.includes(languageOf(locale)),
    has24Hours: plainText(hour).includes("14"),
    example: isReadable ? example : ISO_STYLE.example,
  };
});
