import { constraint, type WordingOf } from "../constraint";
import { TIME_OF_DAY } from "../shapes";
import { durationShape, parseDate, parseDateTime, parseTime } from "./rfc3339";

const parses = (parse: (text: string) => number | undefined) => (text: string) => parse(text) !== undefined;

/** A real date, as `2030-12-31`. Says: "Enter a real date, written like 2030-12-31." */
export const isoDate = (options?: WordingOf<"iso-date">) =>
  constraint("iso-date", {}, parses(parseDate), options, { reads: "day", control: "date" });

/**
 * A time with its offset, as `14:30:00Z`. For what a time input sends, see `timeOfDay`.
 * Says: "Enter a time with its UTC offset, like 14:30:00+01:00."
 */
export const isoTime = (options?: WordingOf<"iso-time">) =>
  constraint("iso-time", {}, parses(parseTime), options, { reads: "token", control: "time" });

/**
 * A date and time with its offset, as `2030-12-31T14:30:00+01:00`.
 * Says: "Enter a date and time like 2030-12-31T14:30:00Z."
 */
export const isoDateTime = (options?: WordingOf<"iso-date-time">) =>
  constraint("iso-date-time", {}, parses(parseDateTime), options, { reads: "instant", control: "date" });

/** A duration by RFC 3339, as `PT1H30M`. Says: "Enter a duration like PT1H30M." */
export function isoDuration(options?: WordingOf<"iso-duration">) {
  const shape = durationShape();
  return constraint("iso-duration", {}, (text: string) => shape.test(text), options, { reads: "token" });
}

/**
 * `14:30` or `14:30:15`, as a time input sends it. `before("17:00")` and its kin work on it.
 * Says: "Enter a time like 14:30."
 */
export const timeOfDay = (options?: WordingOf<"time-of-day">) =>
  constraint("time-of-day", {}, (text: string) => TIME_OF_DAY.test(text), options, {
    reads: "time-of-day",
    control: "time",
  });
