import { demand, demandCount, demandOrder } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";

type Numeric = number | bigint;

function limit(name: string, value: Numeric): Numeric {
  demand(typeof value === "bigint" || Number.isFinite(value), `${name} needs a finite number or a bigint`);
  return value;
}

export const min = (min: Numeric, options?: WordingOf<"min">) =>
  constraint("min", { min: limit("min", min) }, (value: Numeric) => value >= min, options);

export const max = (max: Numeric, options?: WordingOf<"max">) =>
  constraint("max", { max: limit("max", max) }, (value: Numeric) => value <= max, options);

export const exclusiveMin = (min: Numeric, options?: WordingOf<"exclusive-min">) =>
  constraint("exclusive-min", { min: limit("exclusiveMin", min) }, (value: Numeric) => value > min, options);

export const exclusiveMax = (max: Numeric, options?: WordingOf<"exclusive-max">) =>
  constraint("exclusive-max", { max: limit("exclusiveMax", max) }, (value: Numeric) => value < max, options);

/** Both limits are allowed. */
export function between(min: Numeric, max: Numeric, options?: WordingOf<"between">) {
  demandOrder("between", limit("between", min), limit("between", max));
  return constraint("between", { min, max }, (value: Numeric) => value >= min && value <= max, options);
}

export const positive = (options?: WordingOf<"positive">) =>
  constraint("positive", {}, (value: Numeric) => value > 0, options);

export const negative = (options?: WordingOf<"negative">) =>
  constraint("negative", {}, (value: Numeric) => value < 0, options);

export const integer = (options?: WordingOf<"integer">) =>
  constraint("integer", {}, (value: Numeric) => Number.isInteger(value) || typeof value === "bigint", options);

/** A number as it is written, `digits` × 10^`exponent`, free of binary rounding. */
function toDecimal(value: Numeric): { digits: bigint; exponent: number } {
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: +exponent - fraction.length };
}

/** Exact in decimal: 0.07 is a multiple of 0.01. */
export function multipleOf(step: Numeric, options?: WordingOf<"multiple-of">) {
  demand(limit("multipleOf", step) > 0, "multipleOf needs a step above 0");
  const unit = toDecimal(step);
  const divides = (value: Numeric) => {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
    const { digits, exponent } = typeof value === "bigint" ? { digits: value, exponent: 0 } : toDecimal(value);
    const shift = BigInt(exponent - unit.exponent);
    return shift < 0 ? digits % (unit.digits * 10n ** -shift) === 0n : (digits * 10n ** shift) % unit.digits === 0n;
  };
  return constraint("multiple-of", { step }, divides, options);
}

export function decimalPlaces(max: number, options?: WordingOf<"decimal-places">) {
  demandCount("decimalPlaces", max);
  const fits = (value: Numeric) => typeof value === "bigint" || -toDecimal(value).exponent <= max;
  return constraint("decimal-places", { max }, fits, options);
}
