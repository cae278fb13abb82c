import { remember } from "../fluent/memo";
import { plainDigits } from "./locale";

const DAY = 86_400_000;
const ISO =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)? ?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;
const LOCAL = /^(\d{1,4}) ?[-./年] ?(\d{1,2}) ?[-./月] ?(\d{1,4})(?: ?(?:[.日]|[грж]\.))?$/;

/** Midnight in UTC. `Date` itself would take 30 February for a day in March. */
function startOf(day: string): number | undefined {
  const start = new Date(`${day}T00:00:00Z`);
  return start.getUTCDate() === Number(day.slice(-2)) ? start.getTime() : undefined;
}

const zones = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** It throws for a zone that does not exist. */
export const zoneFormat = (timeZone: string): Intl.DateTimeFormat =>
  remember(zones, timeZone, () => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+−])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** When the zone's clocks show this time. As they change, a time may come twice or never. */
function instantIn(timeZone: string, clock: number): number | undefined {
  if (Number.isNaN(new Date(Math.abs(clock) + 2 * DAY).getTime())) return;
  const offsetAt = (time: number) => offsetIn(zoneFormat(timeZone).format(time));
  const offsets = new Set([offsetAt(clock - DAY), offsetAt(clock + DAY)]);
  const fitting = [...offsets].filter((offset) => offsetAt(clock - offset) === offset);
  return fitting.length === 1 ? clock - fitting[0]! : undefined;
}

/** Reads ISO 8601. A day alone is midnight in UTC; a time needs an offset of its own, or `timeZone`. */
export function readIsoDate(text: string, timeZone: string | undefined): Date | undefined {
  const [, day, hours, minutes = 0, seconds = 0, fraction = "", offset] = ISO.exec(text) ?? [];
  const start = day ? startOf(day) : undefined;
  if (start === undefined) return;
  if (!hours) return new Date(start);
  const clock = start + (+hours * 3600 + +minutes * 60 + +seconds) * 1000 + +fraction.slice(0, 3).padEnd(3, "0");
  const time = offset ? clock - offsetIn(offset) : timeZone ? instantIn(timeZone, clock) : undefined;
  return time === undefined ? undefined : new Date(time);
}

interface DayStyle {
  readonly order: readonly string[];
  readonly example: string;
}

const ISO_STYLE: DayStyle = { order: [], example: "2030-12-31" };
const styles = /* @__PURE__ */ new Map<string, DayStyle>();

const styleOf = (locale: string) =>
  remember(styles, locale, () => {
    if (!locale) return ISO_STYLE;
    const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC" });
    const sample = Date.UTC(2030, 11, 31);
    const example = format.format(sample);
    // Where years are counted otherwise, as in Thailand and Iran, a typed year could be of either calendar.
    if (format.resolvedOptions().calendar !== "gregory" || !LOCAL.test(plainDigits(example))) return ISO_STYLE;
    // Kyrgyz has year-day-month, which cannot be told from what a date input sends.
    if (example === "2030-31-12") return ISO_STYLE;
    return { order: format.formatToParts(sample).flatMap(({ type }) => (type === "literal" ? [] : type)), example };
  });

/** The text as ISO 8601 if it is a day as the locale writes it, with all four digits of the year. */
export function toIsoText(given: string, locale: string): string {
  const text = plainDigits(given);
  const parts = ISO.test(text) ? undefined : LOCAL.exec(text);
  if (!parts) return text;
  const { order } = styleOf(locale);
  const [year, month, day] = ["year", "month", "day"].map((name) => parts[order.indexOf(name) + 1]!.padStart(2, "0"));
  return order.length && year!.length === 4 ? `${year}-${month}-${day}` : text;
}

/** A date that would be read, with a time if the text tried to give one. */
export const dateExample = (text: string, locale: string): string =>
  /\d:\d/.test(text) ? "2030-12-31T14:30:00+01:00" : styleOf(locale).example;
