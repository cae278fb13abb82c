import type { Part } from "../draft";
import { ofKind } from "./kinds";
import { joinList } from "./lists";
import { numberValue } from "./numbers";
import { closeUp } from "./units";

const TIME_UNITS = { day: 864e5, hour: 36e5, minute: 6e4, second: 1000, millisecond: 1 };

function printDuration(milliseconds: number, locale: string): string {
  const parts: string[] = [];
  let left = milliseconds;
  for (const [unit, size] of Object.entries(TIME_UNITS)) {
    let count = size > 1 ? Math.trunc(left / size) : left;
    // Subtracting leaves float noise beyond the decimals that were given.
    if (left !== milliseconds) count = +count.toFixed(`${milliseconds}`.split(".")[1]?.length);
    left -= count * size;
    if (count || (!milliseconds && size === 1000)) {
      parts.push(`${numberValue(count, locale, { style: "unit", unit, unitDisplay: "long" })}`);
    }
  }
  // Some languages set units side by side. Where `Intl` has a comma, as for a table, a sentence has "and".
  return joinList(parts, /[,،]/.test(joinList(["a", "b"], "unit", locale)) ? "conjunction" : "unit", locale);
}

/** For a param that is a duration. */
export const durations: Part = {
  value(param, _name, _draft, { locale }) {
    const milliseconds = ofKind(param, "duration");
    if (milliseconds === undefined) return;
    return {
      ...numberValue(milliseconds, locale),
      toString: () => closeUp(printDuration(milliseconds, locale), locale),
    };
  },
};
