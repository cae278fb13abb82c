import { TIME_OF_DAY } from "../../rules/shapes";
import { durationShape } from "../../rules/time/rfc3339";
import { demands, type Keywords, type KeywordTable, type Site } from "./table";

/** A limit beside `timeOfDay()`. Such text is later if its first digit that differs is higher. */
function clockLimit(side: "earlier" | "later", isAllowed: boolean) {
  return (_: unknown, { rule, rules }: Site): Keywords => {
    // The issue's limit is written out in full, where the rule's may be "9:00".
    const limit = rule.issue?.params.limit;
    if (typeof limit !== "string" || !TIME_OF_DAY.test(limit)) return;
    if (!rules.some((rule) => demands(rule, "time-of-day"))) return "it needs timeOfDay() beside it";
    const whole = `${limit}:00`.slice(0, 8);
    const later = [...whole].flatMap((digit, at) => (digit < "9" ? `${whole.slice(0, at)}[${+digit + 1}-9]` : []));
    if (isAllowed === (side === "later")) later.push(`${whole.replace(/:00$/, "(?::00)?")}$`);
    const matching = { pattern: `^(?:${later.join("|")})` };
    return side === "later" ? matching : { not: matching };
  };
}

const changesDaily = () => "it depends on the day of validation";

export const TIME_KEYWORDS: KeywordTable = {
  "iso-date": () => ({ format: "date" }),
  "iso-time": () => ({ format: "time" }),
  "iso-date-time": () => ({ format: "date-time" }),
  "iso-duration": () => ({ format: "duration", pattern: durationShape().source }),
  // The format `time` demands an offset.
  "time-of-day": () => ({ pattern: TIME_OF_DAY.source }),
  before: clockLimit("earlier", false),
  "on-or-before": clockLimit("earlier", true),
  after: clockLimit("later", false),
  "on-or-after": clockLimit("later", true),
  "must-be-past": changesDaily,
  "must-be-future": changesDaily,
};
