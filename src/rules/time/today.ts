import type { Rule } from "../../engine/types";
import { ruleIssue, type WordingOf } from "../constraint";
import { compareDays, isInstant, toMoment } from "./moment";
import { reportGap } from "./report-gap";
import { DAY } from "./rfc3339";
import { zoneOf } from "./zones";

type TodayCode = "must-be-past" | "must-be-future";
type TodayOptions<Of extends TodayCode> = WordingOf<Of> & {
  /** Allows today too, at any time of it. */
  readonly orToday?: boolean | undefined;
};

function fromNow(
  code: TodayCode,
  direction: 1 | -1,
  options: TodayOptions<TodayCode> | undefined,
): Rule<string | Date> {
  const params = { orToday: options?.orToday || undefined };
  const issue = ruleIssue(code, params, options);
  return {
    name: code,
    params,
    issue,
    role: "check",
    fits: [],
    reads: "moment",
    control: "date",
    step(value, state) {
      const timeZone = zoneOf(state) ?? "UTC";
      const time = Date.now();
      const own = toMoment(value);
      const gap =
        own && isInstant(own) && !params.orToday
          ? own.time! - time
          : compareDays(own, { day: Math.floor(time / DAY) * DAY, time }, timeZone);
      if (!(gap * direction > 0 || (params.orToday && gap === 0))) reportGap(state, gap, issue, value);
      return value;
    },
  };
}

/**
 * A day before today, or an instant before now. Today is that of the option `timeZone`, or of UTC.
 * Says: "Enter a date in the past."
 */
export const past = (options?: TodayOptions<"must-be-past">) => fromNow("must-be-past", -1, options);

/**
 * A day after today, or an instant after now. Today is that of the option `timeZone`, or of UTC.
 * Says: "Enter a date in the future."
 */
export const future = (options?: TodayOptions<"must-be-future">) => fromNow("must-be-future", 1, options);
