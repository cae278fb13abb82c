import type { Rule } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { constraint, type WordingOf } from "../constraint";
import { reportGap } from "./report-gap";
import { parseDuration } from "./rfc3339";

type Duration = number | string;
type DurationCode = "min-duration" | "max-duration";
type DurationOptions<Of extends DurationCode> = WordingOf<Of> & { readonly exclusive?: boolean | undefined };

const milliseconds = (duration: Duration) =>
  typeof duration === "string" ? (parseDuration(duration) ?? Number.NaN) : duration;

function durationRule<Of extends DurationCode>(code: Of, given: Duration, options?: DurationOptions<Of>) {
  const limit = { kind: "duration", value: milliseconds(given) } as const;
  demand(Number.isFinite(limit.value), `${code} needs milliseconds or an ISO duration`);
  const exclusive = options?.exclusive || undefined;
  const isMin = code === "min-duration";
  const margin = (duration: Duration) => (milliseconds(duration) - limit.value) * (isMin ? 1 : -1);
  const test = (duration: Duration) => (exclusive ? margin(duration) > 0 : margin(duration) >= 0);
  const rule = isMin
    ? constraint("min-duration", { min: limit, exclusive }, test, options)
    : constraint("max-duration", { max: limit, exclusive }, test, options);
  const step: Rule["step"] = (duration, state) => {
    if (!test(duration)) reportGap(state, margin(duration), rule.issue!, duration);
    return duration;
  };
  return { ...rule, step };
}

/** At least this long. It fits milliseconds and ISO durations. Says: "Enter a duration of at least 1 hour." */
export const minDuration = (min: Duration, options?: DurationOptions<"min-duration">): Rule<Duration> =>
  durationRule("min-duration", min, options);

/** At most this long. It fits milliseconds and ISO durations. Says: "Enter a duration of no more than 1 hour." */
export const maxDuration = (max: Duration, options?: DurationOptions<"max-duration">): Rule<Duration> =>
  durationRule("max-duration", max, options);
