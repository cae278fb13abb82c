import type { Code } from "../errors/codes";
import { demand, demandCount, demandOrder } from "../errors/mistake";
import { constraint, demandOptions, type WordingOf } from "./constraint";

type Numeric = number | bigint;

type AmountOptions<Of extends Code> = WordingOf<Of> & {
  /** A code such as `"EUR"`, in which messages show the limit. */
  readonly currency?: string | undefined;
  /** A unit that `Intl` knows, such as `"kilogram"` or `"percent"`, in which messages show the limit. */
  readonly unit?: string | undefined;
};

/** Whether `Intl` knows a currency or unit depends on where the message is worded, so that is not asked here. */
function hinted<Of extends Code>(code: Of, options: AmountOptions<Of> | undefined) {
  demandOptions(code, options);
  const { currency, unit } = options ?? {};
  demand(
    [currency, unit].includes(undefined) && typeof (currency ?? unit ?? "") === "string",
    `${code} takes either a currency such as "EUR" or a unit such as "kilogram"`,
  );
  return { ...options, hints: { currency: currency?.toUpperCase(), unit } };
}

function limit(name: string, value: Numeric): Numeric {
  demand(typeof value === "bigint" || Number.isFinite(value), `${name} needs a finite number or a bigint`);
  return value;
}

/** `min` or more. Says: "Enter 18 or more." */
export const min = (min: Numeric, options?: AmountOptions<"min">) =>
  constraint("min", { min: limit("min", min) }, (value: Numeric) => value >= min, hinted("min", options));

/** `max` or less. Says: "Enter 18 or less." */
export const max = (max: Numeric, options?: AmountOptions<"max">) =>
  constraint("max", { max: limit("max", max) }, (value: Numeric) => value <= max, hinted("max", options));

/** More than `min`. Says: "Enter a number greater than 18." */
export const exclusiveMin = (min: Numeric, options?: AmountOptions<"exclusive-min">) =>
  constraint(
    "exclusive-min",
    { min: limit("exclusiveMin", min) },
    (value: Numeric) => value > min,
    hinted("exclusive-min", options),
  );

/** Less than `max`. Says: "Enter a number less than 18." */
export const exclusiveMax = (max: Numeric, options?: AmountOptions<"exclusive-max">) =>
  constraint(
    "exclusive-max",
    { max: limit("exclusiveMax", max) },
    (value: Numeric) => value < max,
    hinted("exclusive-max", options),
  );

/** From `min` to `max`, both allowed. Says: "Enter a number from 1 to 9." */
export function between(min: Numeric, max: Numeric, options?: AmountOptions<"between">) {
  demandOrder("between", limit("between", min), limit("between", max));
  return constraint(
    "between",
    { min, max },
    (value: Numeric) => value >= min && value <= max,
    hinted("between", options),
  );
}

/** More than 0. Says: "Enter a number greater than zero." */
export const positive = (options?: WordingOf<"positive">) =>
  constraint("positive", {}, (value: Numeric) => value > 0, options);

/** Less than 0. Says: "Enter a number less than zero." */
export const negative = (options?: WordingOf<"negative">) =>
  constraint("negative", {}, (value: Numeric) => value < 0, options);

/** A whole number. Says: "Enter a whole number." */
export const integer = (options?: WordingOf<"integer">) =>
  constraint("integer", {}, (value: Numeric) => Number.isInteger(value) || typeof value === "bigint", options, {
    reads: "whole-number",
  });

/** A number as it is written, `digits` × 10^`exponent`, free of binary rounding. */
function toDecimal(value: Numeric): { digits: bigint; exponent: number } {
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: +exponent - fraction.length };
}

/** A multiple of `step`, exact in decimal: 0.07 is one of 0.01. Says: "Use no more than 2 decimal places." */
export function multipleOf(step: Numeric, options?: AmountOptions<"multiple-of">) {
  demand(limit("multipleOf", step) > 0, "multipleOf needs a step above 0");
  const unit = toDecimal(step);
  const divides = (value: Numeric) => {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
    const { digits, exponent } = typeof value === "bigint" ? { digits: value, exponent: 0 } : toDecimal(value);
    const shift = BigInt(exponent - unit.exponent);
    return shift < 0 ? digits % (unit.digits * 10n ** -shift) === 0n : (digits * 10n ** shift) % unit.digits === 0n;
  };
  const reads = unit.exponent < 0 ? undefined : "whole-number";
  return constraint("multiple-of", { step }, divides, hinted("multiple-of", options), { reads });
}

/** At most `max` digits after the point. Says: "Use no more than 2 decimal places." */
export function decimalPlaces(max: number, options?: WordingOf<"decimal-places">) {
  demandCount("decimalPlaces", max);
  const fits = (value: Numeric) => typeof value === "bigint" || -toDecimal(value).exponent <= max;
  return constraint("decimal-places", { max }, fits, options, { reads: max ? undefined : "whole-number" });
}
