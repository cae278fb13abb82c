import type { State } from "../../engine/state";
import { demandTimeZone } from "../../engine/time-zone";
import { DAY } from "./rfc3339";

/** The option `timeZone`. It is checked here, so that a bundle without rules on time does not carry the check. */
export function zoneOf({ options: { timeZone } }: State): string | undefined {
  demandTimeZone(timeZone);
  return timeZone;
}

/** A zone can come from a stranger, and may be written in any case. */
const FORMATS_KEPT = 100;
const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

function weekdayIn(timeZone: string, time: number): number {
  if (!formats.has(timeZone)) {
    if (formats.size >= FORMATS_KEPT) formats.clear();
    formats.set(timeZone, new Intl.DateTimeFormat("en-US", { timeZone, weekday: "short" }));
  }
  return WEEKDAYS.indexOf(formats.get(timeZone)!.format(time));
}

/**
 * The day that a zone's calendars show at `time`, as its midnight in UTC. That is UTC's day or one beside it, so the
 * weekday tells which, and no year or era has to be read back from text.
 */
export function dayIn(timeZone: string, time: number): number {
  const ahead = timeZone === "UTC" ? 0 : ((weekdayIn(timeZone, time) - new Date(time).getUTCDay() + 8) % 7) - 1;
  return (Math.floor(time / DAY) + ahead) * DAY;
}
