import { twoDigits } from "./iso";
import { styleOf } from "./style";

/** A time as it was typed, and the text round it. */
export interface Clock {
  readonly hour: string;
  readonly minute: string;
  readonly second: string | undefined;
  readonly rest: string;
}

const CLOCKS = [
  /^(.*?[^\d:]|)(\d\d?):(\d\d)(?::(\d\d))?(?![\d:])(.*)$/,
  /^(.*?\D|)(\d\d?) ?[時时点點시](?: ?(\d\d?) ?[分분])?(?: ?(\d\d?) ?[秒초])?(\D*)$/,
  // Dots are in dates too, so these are a time only at the end, and after a space.
  /^(.* |\D*)(\d\d?)(?:\.| ?h ?)(\d\d)(?:\.(\d\d))?(\D*)$/i,
  /^(.* |)(\d\d?)()()( ?(?:[ap]\.? ?m\.?|h|uhr|uur))$/i,
];

export function findClock(text: string): Clock | undefined {
  for (const shape of CLOCKS) {
    const [, before, hour, minute, second, after] = shape.exec(text) ?? [];
    if (hour) return { hour, minute: minute || "0", second: second || undefined, rest: `${before} ${after}` };
  }
}

function hourOf({ hour }: Clock, hours: readonly number[] | undefined, locale: string): number | undefined {
  if (hours) return hours.find((candidate) => (+hour > 12 ? candidate === +hour : candidate % 12 === +hour % 12));
  // Two digits are what a time input sends. "2:30" may be in the afternoon, unless the locale counts to 24.
  return +hour < 24 && (hour.length === 2 || styleOf(locale).has24Hours) ? +hour : undefined;
}

/** As `14:30` or `14:30:15`. `hours` are those that a word such as "PM" allows. */
export function toIsoTime(clock: Clock, hours: readonly number[] | undefined, locale: string): string | undefined {
  const { minute, second } = clock;
  const hour = hourOf(clock, hours, locale);
  if (hour === undefined || +minute > 59 || Number(second) > 59) return;
  return (second ? [hour, minute, second] : [hour, minute]).map(twoDigits).join(":");
}
