import { FluentDateTime, FluentNumber, FluentType, type FluentValue, type Scope } from "@fluent/bundle";
import type { KindedParam } from "../errors/param";
import { remember } from "./memo";

// Params as Fluent values, formatted for the reader and never rounded.

export const show = (value: FluentValue, scope: Scope) => value.toString(scope);

/** Text that is made when a message shows it. */
export class Shown extends FluentType<(scope: Scope) => string> {
  toString(scope: Scope) {
    return this.value(scope);
  }
}

/** A value that selects and takes `NUMBER()` or `DATETIME()` as usual, but prints in its own way. */
const printing = <Value extends FluentValue & object>(value: Value, print: (scope: Scope) => string): Value =>
  Object.assign(value, { toString: print });

// People write four digits without a separator.
const EXACT = { useGrouping: "min2", maximumFractionDigits: 20 } as const;

export const numberValue = (value: number, options?: Intl.NumberFormatOptions) =>
  new FluentNumber(value, {
    ...EXACT,
    ...(value && Math.abs(value) < 0.001 && { maximumSignificantDigits: 21 }),
    ...options,
  });

export const joinList = (scope: Scope, type: Intl.ListFormatType, items: string[]) => {
  const [locale] = scope.bundle.locales;
  // Plain English is written without a comma before the last item.
  const make = () => new Intl.ListFormat(locale === "en" ? "en-GB" : locale, { type });
  return remember(listFormats, locale + type, make).format(items);
};
const listFormats = new Map<string, Intl.ListFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

function dateValue(text: string, timeZone: string | undefined) {
  const time = Date.parse(text);
  const clock = timeZone && {
    hour: "numeric",
    minute: "2-digit",
    second: time % 60_000 ? "2-digit" : undefined,
    fractionalSecondDigits: time % 1000 ? 3 : undefined,
    timeZoneName: "short",
  };
  const zone = { timeZone: timeZone ?? "UTC" };
  const options = { year: "numeric", month: "long", day: "numeric", ...zone, ...clock } as Intl.DateTimeFormatOptions;
  return printing(new FluentDateTime(time, zone), ({ bundle: { locales } }) =>
    remember(dateFormats, locales + JSON.stringify(options), () => new Intl.DateTimeFormat(locales, options)).format(
      time,
    ),
  );
}

const TIME_UNITS = { day: 864e5, hour: 36e5, minute: 6e4, second: 1000, millisecond: 1 };

function printDuration(milliseconds: number, scope: Scope): string {
  const parts: string[] = [];
  let left = milliseconds;
  for (const [unit, size] of Object.entries(TIME_UNITS)) {
    let count = size > 1 ? Math.trunc(left / size) : left;
    // Subtracting leaves float noise beyond the decimals that were given.
    if (left !== milliseconds) count = +count.toFixed(`${milliseconds}`.split(".")[1]?.length);
    left -= count * size;
    if (count || (!milliseconds && size === 1000)) {
      parts.push(show(numberValue(count, { style: "unit", unit, unitDisplay: "long" }), scope));
    }
  }
  return joinList(scope, "unit", parts);
}

type BinarySize = (size: FluentValue, unit: string) => string;

/** In the largest unit that needs no rounding: 1,500,000 is 1.5 MB and 1,048,576 is 1 MiB. */
function printBytes(bytes: number, scope: Scope, binarySize: BinarySize): string {
  for (let power = 3; power; power--) {
    const [decimal, binary] = [1000 ** power, 1024 ** power];
    if (bytes >= decimal && (bytes * 100) % decimal === 0) {
      const unit = `${["kilo", "mega", "giga"][power - 1]}byte`;
      return show(numberValue(bytes / decimal, { style: "unit", unit }), scope);
    }
    if (bytes >= binary && (bytes * 4) % binary === 0)
      return binarySize(numberValue(bytes / binary), `${"KMG"[power - 1]}iB`);
  }
  return show(numberValue(bytes, { style: "unit", unit: "byte", unitDisplay: "long" }), scope);
}

export function kindedValue(
  { kind, value }: Exclude<KindedParam, { kind: "field" }>,
  timeZone: string,
  binarySize: BinarySize,
): FluentValue {
  if (kind === "date" || kind === "instant") return dateValue(value, kind === "date" ? undefined : timeZone);
  // `NUMBER()` passes the value to `Intl`, which reads a string of digits exactly. A key such as `[0]` needs a number.
  const exact = Number.isSafeInteger(+value) || kind !== "bigint" ? +value : `${BigInt(value)}`;
  return printing(numberValue(exact as number), (scope) => {
    if (kind === "duration") return printDuration(value, scope);
    if (kind === "bytes") return printBytes(value, scope, binarySize);
    return scope.memoizeIntlObject(Intl.NumberFormat, EXACT).format(BigInt(value));
  });
}
