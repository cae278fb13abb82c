import { NUMERIC } from "../shapes";
import { compareMoments, toMoment } from "../time/moment";
import { parseDuration } from "../time/rfc3339";

// Each comparison is below zero if `a` comes first, and NaN if the two are not both of its kind.

const compare = <Value>(a: Value, b: Value) => +(a > b) - +(a < b);

const isNumber = (value: unknown) => typeof value === "number" || typeof value === "bigint";
const isDecimal = (value: unknown) => (isNumber(value) || typeof value === "string") && NUMERIC.test(`${value}`);

/** Digit by digit, since text can hold more of them than a number. */
function compareDecimals(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  const [first, second] = [a, b].map((text) => {
    const [whole = "", fraction = ""] = text.replace(/^[+-]/, "").split(".");
    const sign = /[1-9]/.test(text) ? (text[0] === "-" ? -1 : 1) : 0;
    return { sign, digits: whole.padStart(width, "0") + fraction.padEnd(width, "0") };
  });
  return first!.sign - second!.sign || first!.sign * compare(first!.digits, second!.digits);
}

/** Numbers, bigints and decimal text with one another, or two ISO durations. */
export function compareAmounts(a: unknown, b: unknown): number {
  if (isNumber(a) && isNumber(b)) return compare(a, b);
  if (isDecimal(a) && isDecimal(b)) return compareDecimals(`${a}`, `${b}`);
  // What is left of numbers is written with an exponent.
  if ([a, b].every((value) => isNumber(value) || isDecimal(value))) return Number(a) - Number(b);
  const length = (value: unknown) => (typeof value === "string" ? parseDuration(value) : undefined) ?? Number.NaN;
  return length(a) - length(b);
}

/** What month and week inputs send. Such text sorts as it is. */
const PERIODS = [/^\d{4}-(0[1-9]|1[0-2])$/, /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/];

export function compareTimes(a: unknown, b: unknown, timeZone?: string): number {
  const arePeriods = PERIODS.some((shape) => [a, b].every((value) => typeof value === "string" && shape.test(value)));
  return arePeriods ? compare(a, b) : compareMoments(toMoment(a), toMoment(b), timeZone);
}

export const isTime = (value: unknown) => compareTimes(value, value) === 0;
