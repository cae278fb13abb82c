import type { Rule } from "../../engine/types";
import { constantIssue, type Wording } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { demandOptions, ruleIssue, type WordingOf } from "../constraint";
import { compareDays, compareMoments, dayOf, isInstant, type Moment, toMoment } from "./moment";
import { reportGap } from "./report-gap";
import { DAY } from "./rfc3339";
import { zoneOf } from "./zones";

/** A Date, an ISO string, a time of day such as `"17:00"`, or a function that gives one each time, for "now". */
type TimeLimit = Date | string | (() => Date | string);
type LimitCode = "before" | "after" | "on-or-before" | "on-or-after" | "same-date";

/** How far an instant's day in one zone can be from its day in another. */
const DAYS_APART = 2;

const dayParam = (day: number) => ({ kind: "date", value: new Date(day).toISOString().split("T")[0]! }) as const;

function limited(
  code: LimitCode,
  limit: TimeLimit,
  fits: (gap: number) => boolean,
  options?: Wording<never>,
): Rule<string | Date> {
  demandOptions(code, options);
  const isByDay = code === "same-date";
  const compare = isByDay ? compareDays : compareMoments;
  const dayIssue = (day: number) => ruleIssue(code, { limit: dayParam(day) }, options);

  function read(given: Date | string, isFixed: boolean) {
    const found = toMoment(given);
    demand(
      found && (found.day === undefined ? !isByDay : !found.isLocal),
      `${code} needs a valid Date or an ISO string, in which a time has its offset` +
        (isByDay ? "" : ', or a time of day such as "17:00"'),
    );
    // "Now" is an instant, also when it happens to be midnight in UTC.
    const moment = isFixed ? found : { ...found, keepsDay: false };
    const { day, time } = moment;
    const exactIssue = () =>
      day !== undefined && (isByDay || time === undefined)
        ? dayIssue(day)
        : ruleIssue(code, { limit: day === undefined ? `${given}`.replace(/^\d:/, "0$&") : new Date(time!) }, options);
    return { moment, exactIssue };
  }

  const fixed = typeof limit === "function" ? undefined : read(limit, true);
  const fixedIssue = fixed?.exactIssue();
  const fixedDay = fixed?.moment.day;
  const fixedDayIssue = fixedDay === undefined ? undefined : dayIssue(fixedDay);
  const comparesDays = (own: Moment | undefined, moment: Moment) =>
    isByDay || moment.time === undefined || (!!own && own.time === undefined);

  function passesInEveryZone(value: unknown, moment: Moment): boolean {
    const own = toMoment(value);
    const gap = compare(own, moment);
    const dependsOnZone = own && comparesDays(own, moment) && (isInstant(own) || isInstant(moment));
    return dependsOnZone ? fits(gap - DAYS_APART * DAY) && fits(gap + DAYS_APART * DAY) : fits(gap);
  }

  return {
    name: code,
    params: { limit },
    issue: fixedIssue ?? constantIssue(code, {}, options),
    role: "check",
    fits: [],
    reads: !fixed || fixedDay !== undefined ? "moment" : fixed.moment.isLocal ? "time-of-day" : "token",
    test: fixed && ((value) => passesInEveryZone(value, fixed.moment)),
    step(value, state) {
      const timeZone = zoneOf(state);
      const { moment, exactIssue } = fixed ?? read((limit as () => Date | string)(), false);
      const own = toMoment(value);
      const gap = compare(own, moment, timeZone);
      if (fits(gap)) return value;
      // Where days were compared, the limit's day is the limit to show.
      const day = comparesDays(own, moment) ? dayOf(moment, timeZone) : undefined;
      if (day === undefined) reportGap(state, gap, fixedIssue ?? exactIssue(), value);
      else reportGap(state, gap, day === fixedDay ? fixedDayIssue! : dayIssue(day), value);
      return value;
    },
  };
}

/** Earlier than a day, an instant or a time of day. Says: "Enter a date before March 1, 2030." */
export const before = (limit: TimeLimit, options?: WordingOf<"before">) =>
  limited("before", limit, (gap) => gap < 0, options);

/** Later than a day, an instant or a time of day. Says: "Enter a date after March 1, 2030." */
export const after = (limit: TimeLimit, options?: WordingOf<"after">) =>
  limited("after", limit, (gap) => gap > 0, options);

/** No later than a day, an instant or a time of day. Says: "Enter a date on or before March 1, 2030." */
export const onOrBefore = (limit: TimeLimit, options?: WordingOf<"on-or-before">) =>
  limited("on-or-before", limit, (gap) => gap <= 0, options);

/** No earlier than a day, an instant or a time of day. Says: "Enter a date on or after March 1, 2030." */
export const onOrAfter = (limit: TimeLimit, options?: WordingOf<"on-or-after">) =>
  limited("on-or-after", limit, (gap) => gap >= 0, options);

/** The same calendar day, whatever the time. Says: "This must be March 1, 2030." */
export const sameDate = (limit: TimeLimit, options?: WordingOf<"same-date">) =>
  limited("same-date", limit, (gap) => gap === 0, options);
