export const DAY = 86_400_000;

/** The start of a real `YYYY-MM-DD` day in UTC, in milliseconds. */
export function parseDate(text: string): number | undefined {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  // Date.parse takes 31 April for 1 May.
  return new Date(time).getUTCDate() === +text.slice(8) ? time : undefined;
}

/** A time with its offset, in milliseconds from midnight UTC. The offset can take it outside the day. */
export function parseTime(text: string): number | undefined {
  const parts = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text);
  if (!parts) return;
  const [, hour = 0, minute = 0, second = 0, fraction = "0", sign, offsetHour = 0, offsetMinute = 0] = parts;
  const minutes = +hour * 60 + +minute - (sign === "-" ? -1 : 1) * (+offsetHour * 60 + +offsetMinute);
  // A leap second is the last of a UTC day.
  if (second === "60" && (minutes + 1) % 1440 !== 0) return;
  return minutes * 60_000 + +second * 1000 + +`${fraction.slice(0, 20)}e3`;
}

export function parseDateTime(text: string): number | undefined {
  const day = /^.{10}T/i.test(text) ? parseDate(text.slice(0, 10)) : undefined;
  const time = parseTime(text.slice(11));
  return day === undefined || time === undefined ? undefined : day + time;
}

const DATE_PART = "(?:\\d+D|\\d+M(?:\\d+D)?|\\d+Y(?:\\d+M(?:\\d+D)?)?)";
const TIME_PART = "T(?:\\d+S|\\d+M(?:\\d+S)?|\\d+H(?:\\d+M(?:\\d+S)?)?)";

/** The grammar of RFC 3339, appendix A: no fractions, and no unit skipped between two others. */
export const durationShape = () => new RegExp(`^P(?:\\d+W|${DATE_PART}(?:${TIME_PART})?|${TIME_PART})$`);

const SECONDS_IN = [31_536_000, 2_592_000, 604_800, 86_400, 3600, 60, 1];

/** An ISO duration in milliseconds. A month counts as 30 days and a year as 365. */
export function parseDuration(text: string): number | undefined {
  const parts =
    /^P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/.exec(
      text,
    );
  if (!parts) return;
  const seconds = SECONDS_IN.reduce((sum, unit, index) => sum + +(parts[index + 1] ?? 0) * unit, 0);
  // Shifting the point in the text rounds once, where 1.005 * 1000 is not 1005.
  return Number.isSafeInteger(seconds) ? +`${seconds}.${parts[8] ?? 0}e3` : seconds * 1000;
}
