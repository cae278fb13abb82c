import { meaningOf } from "../../engine/date-meaning";
import { isDate } from "../../errors/built-ins";
import { DAY, parseDate, parseTime } from "./rfc3339";
import { dayIn } from "./zones";

/** A point in time as far as it is known: a calendar date has no `time`, a time of day no `day`. */
export interface Moment {
  readonly day?: number;
  readonly time?: number;
  /** The time has no offset, as time and datetime-local inputs send it. */
  readonly isLocal?: boolean;
  /** A Date at midnight in UTC, as `new Date("2030-03-01")` is. It is that day in every zone. */
  readonly keepsDay?: boolean;
}

/** Looser than RFC 3339: the seconds and the offset may be left out. */
const CLOCK = /^(\d\d?:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/i;

function dateToMoment(date: Date): Moment | undefined {
  const time = date.getTime();
  if (Number.isNaN(time)) return;
  const day = Math.floor(time / DAY) * DAY;
  const meaning = day === time ? meaningOf(date) : "instant";
  return meaning === "day" ? { day } : { day, time, keepsDay: !meaning };
}

export function toMoment(value: unknown): Moment | undefined {
  if (typeof value !== "string") return isDate(value) ? dateToMoment(value) : undefined;
  const day = parseDate(value.slice(0, 10));
  if (day !== undefined && value.length === 10) return { day };
  const clock = day !== undefined && /^.{10}[T ]/i.test(value) ? value.slice(11) : value;
  const [, minutes = "", seconds = ":00", offset] = CLOCK.exec(clock) ?? [];
  const time = parseTime(minutes.padStart(5, "0") + seconds + (offset ?? "Z"));
  return time === undefined ? undefined : { day, time: (day ?? 0) + time, isLocal: !offset };
}

/** Whether it is one instant everywhere, so that its day depends on the zone. */
export const isInstant = ({ day, time, isLocal, keepsDay }: Moment) =>
  day !== undefined && time !== undefined && !isLocal && !keepsDay;

/** Without a zone, a Date's day is that of UTC, and a text's the one that is written. */
export const dayOf = (moment: Moment, timeZone: string | undefined) =>
  timeZone && isInstant(moment) ? dayIn(timeZone, moment.time!) : moment.day;

/** Below zero if `a` is on an earlier day. NaN if one has no day. */
export const compareDays = (a: Moment | undefined, b: Moment, timeZone?: string): number =>
  a ? dayOf(a, timeZone)! - dayOf(b, timeZone)! : Number.NaN;

/** Below zero if `a` is earlier. Beside a calendar date only days count. NaN if they cannot be compared. */
export function compareMoments(a: Moment | undefined, b: Moment | undefined, timeZone?: string): number {
  if (!a || !b || (a.day === undefined) !== (b.day === undefined)) return Number.NaN;
  if (a.time === undefined || b.time === undefined) return compareDays(a, b, timeZone);
  return !a.isLocal === !b.isLocal ? a.time - b.time : Number.NaN;
}
