// Numbers that are written in decimal, and whether a JavaScript number can hold them.

/** Work on a bigint grows faster than its length, so a stranger may not choose any length. */
export const MAX_DIGITS = 4096;

/** The digits that matter and the place of the point, the same for every spelling of one number. */
function canonical(decimal: string): string {
  const [mantissa = "", exponent = 0] = decimal.replace(/^[+-]/, "").split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(start, end)}e${whole.length - start + Number(exponent)}`;
}

export const isSameDecimal = (one: string, other: string): boolean => canonical(one) === canonical(other);

/** The number, if it gives the same digits back when it is written. */
export function exactNumber(decimal: string): number | undefined {
  const value = Number(decimal);
  // A number holds any 15 digits.
  if (decimal.length <= 15 && !/e/i.test(decimal)) return value;
  return Number.isFinite(value) && isSameDecimal(decimal, `${value}`) ? value : undefined;
}

/**
 * The nearest number to a fraction, since programs write more digits than they hold. There is none
 * for what is too large, too small, or would be rounded before the point.
 */
export function nearestNumber(decimal: string): number | undefined {
  const value = Number(decimal);
  const size = Math.abs(value);
  const isInRange = size > 0 && size <= (/e/i.test(decimal) ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER);
  return isInRange ? value : exactNumber(decimal);
}

/** An integer as a number where that is safe. */
export const narrowed = (integer: bigint): number | bigint =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
