import { DAY } from "../../../rules/time/rfc3339";

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A calendar whose years, for any date that a form asks for, cannot be taken for Gregorian ones. */
export interface Calendar {
  hasYear(year: number): boolean;
  dayAt(time: number): Day;
  /** The Gregorian day as ISO text, if the calendar has this day. */
  toIso(day: Day): string | undefined;
}

const rank = ({ year, month, day }: Day) => year * 10_000 + month * 100 + day;

/** It asks `Intl`, so that what is read is always the day that a message prints. */
export function calendarNamed(name: string): Calendar | undefined {
  if (!/^(?:buddhist|persian|islamic)/.test(name)) return;
  const format = new Intl.DateTimeFormat(`en-US-u-ca-${name}`, { timeZone: "UTC" });
  const dayAt = (time: number): Day => {
    const [month = 0, day = 0, year = 0] = format.format(time).match(/\d+/g)!.map(Number);
    return { year, month, day };
  };
  const [first, last] = [Date.UTC(1800, 0), Date.UTC(2150, 0)];
  const [firstYear, lastYear] = [dayAt(first).year, dayAt(last).year];
  return {
    hasYear: (year) => year >= firstYear && year <= lastYear,
    dayAt,
    toIso(wanted) {
      for (let from = first / DAY, to = last / DAY; from <= to; ) {
        const middle = Math.floor((from + to) / 2);
        const gap = rank(dayAt(middle * DAY)) - rank(wanted);
        if (!gap) return new Date(middle * DAY).toISOString().slice(0, 10);
        if (gap < 0) from = middle + 1;
        else to = middle - 1;
      }
    },
  };
}

/** No other calendar in daily use is in these years, so they are Gregorian whoever typed them. */
export const isSurelyGregorian = (year: number): boolean => year >= 1600 && year < 2300;
