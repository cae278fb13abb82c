import type { Issue, Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { report } from "../schema/state";
import type { Rule } from "../schema/types";
import { constraint, ruleIssue, type WordingOf } from "./define";
import {
  compareMoments,
  durationShape,
  type Moment,
  parseDate,
  parseDateTime,
  parseDuration,
  parseTime,
  toMoment,
} from "./rfc3339";

const parsing = (code: string, parse: (text: string) => number | undefined, options: Wording<never> | undefined) =>
  constraint(code, {}, (text: string) => parse(text) !== undefined, options);

/** A real date, as `2030-12-31`. */
export const isoDate = (options?: WordingOf<"iso-date">) => parsing("iso-date", parseDate, options);

/** A time with its offset, as `14:30:00Z`. */
export const isoTime = (options?: WordingOf<"iso-time">) => parsing("iso-time", parseTime, options);

/** A date and time with its offset, as `2030-12-31T14:30:00+01:00`. */
export const isoDateTime = (options?: WordingOf<"iso-date-time">) => parsing("iso-date-time", parseDateTime, options);

export function isoDuration(options?: WordingOf<"iso-duration">) {
  const shape = durationShape();
  return constraint("iso-duration", {}, (text: string) => shape.test(text), options);
}

/** Text that is no time at all fails a limit too, unless a format rule has said so already. */
const reporting =
  (judge: (value: never) => { gap: number; broken: Issue | undefined }): Rule["step"] =>
  (value, state) => {
    const { gap, broken } = judge(value);
    if (broken && !(Number.isNaN(gap) && state.failure)) report(state, broken, value);
    return value;
  };

/** A Date, an ISO string, or a function that gives one each time, for "now". */
export type TimeLimit = Date | string | (() => Date | string);

function limitParam({ day, time }: Moment, given: Date | string) {
  if (day === undefined) return given;
  return time === undefined ? { kind: "date", value: new Date(day).toISOString().split("T")[0] } : new Date(time);
}

function limited(
  code: string,
  limit: TimeLimit,
  fits: (gap: number) => boolean,
  options?: Wording<never>,
): Rule<string | Date> {
  const read = (given: Date | string) => {
    const exact = toMoment(given);
    demand(
      exact && !exact.isLocal && (code !== "same-date" || exact.day !== undefined),
      `${code} needs a valid Date or an ISO string, in which a time has its offset`,
    );
    const moment = code === "same-date" ? { day: exact.day } : exact;
    const worded = (shown: Moment) => ruleIssue(code, { limit: limitParam(shown, given) }, options);
    return { moment, worded };
  };
  const fixed = typeof limit === "function" ? undefined : read(limit);
  const constant = fixed?.worded(fixed.moment);
  const constantForDays = fixed?.worded({ day: fixed.moment.day });
  return {
    name: code,
    params: { limit },
    issue: constant ?? ruleIssue(code, {}, options),
    test: fixed && ((value) => fits(compareMoments(toMoment(value), fixed.moment))),
    step: reporting((value) => {
      const { moment, worded } = fixed ?? read((limit as () => Date | string)());
      const own = toMoment(value);
      const gap = compareMoments(own, moment);
      if (fits(gap)) return { gap, broken: undefined };
      // A calendar date was compared with the limit's day, so that is the limit to show.
      const isDay = own && own.time === undefined;
      return { gap, broken: isDay ? (constantForDays ?? worded({ day: moment.day })) : (constant ?? worded(moment)) };
    }),
  };
}

export const before = (limit: TimeLimit, options?: WordingOf<"before">) =>
  limited("before", limit, (gap) => gap < 0, options);

export const after = (limit: TimeLimit, options?: WordingOf<"after">) =>
  limited("after", limit, (gap) => gap > 0, options);

export const onOrBefore = (limit: TimeLimit, options?: WordingOf<"on-or-before">) =>
  limited("on-or-before", limit, (gap) => gap <= 0, options);

export const onOrAfter = (limit: TimeLimit, options?: WordingOf<"on-or-after">) =>
  limited("on-or-after", limit, (gap) => gap >= 0, options);

/** The same calendar day, whatever the time. */
export const sameDate = (limit: TimeLimit, options?: WordingOf<"same-date">) =>
  limited("same-date", limit, (gap) => gap === 0, options);

type Duration = number | string;
type DurationCode = "min-duration" | "max-duration";
export type DurationOptions<Of extends DurationCode> = WordingOf<Of> & { readonly exclusive?: boolean | undefined };

const milliseconds = (duration: Duration) =>
  typeof duration === "string" ? (parseDuration(duration) ?? Number.NaN) : duration;

function durationRule<Of extends DurationCode>(
  code: Of,
  name: "min" | "max",
  limit: Duration,
  options?: DurationOptions<Of>,
): Rule<Duration> {
  const value = milliseconds(limit);
  demand(Number.isFinite(value), `${code} needs milliseconds or an ISO duration`);
  const exclusive = options?.exclusive || undefined;
  const margin = (duration: Duration) => (milliseconds(duration) - value) * (name === "min" ? 1 : -1);
  const fits = (duration: Duration) => (exclusive ? margin(duration) > 0 : margin(duration) >= 0);
  const rule = constraint(code, { [name]: { kind: "duration", value }, exclusive }, fits, options);
  return {
    ...rule,
    step: reporting((duration) => ({ gap: margin(duration), broken: fits(duration) ? undefined : rule.issue })),
  };
}

/** On milliseconds and on ISO durations. */
export const minDuration = (min: Duration, options?: DurationOptions<"min-duration">) =>
  durationRule("min-duration", "min", min, options);

/** On milliseconds and on ISO durations. */
export const maxDuration = (max: Duration, options?: DurationOptions<"max-duration">) =>
  durationRule("max-duration", "max", max, options);
