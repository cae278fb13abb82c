import { DAY } from "../../../rules/time/rfc3339";
import { remember } from "../../../wording/memo";

export const ISO =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)? ?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

/** Midnight in UTC. `Date` itself would take 30 February for a day in March. */
function startOf(day: string): number | undefined {
  const start = new Date(`${day}T00:00:00Z`);
  return start.getUTCDate() === Number(day.slice(-2)) ? start.getTime() : undefined;
}

const zoneFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

const zoneFormat = (timeZone: string): Intl.DateTimeFormat =>
  remember(zoneFormats, timeZone, () => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));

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

/** Whether ISO text has a time. */
export const hasTime = (iso: string): boolean => iso.includes(":");

export const twoDigits = (number: number | string): string => `${number}`.padStart(2, "0");
