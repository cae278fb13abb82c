import { demand, demandCount, demandOrder } from "../../errors/mistake";
import { constraint, type RawParams, type WordingOf } from "../constraint";
import { type LengthUnit, measure } from "./measure";

type LengthCode = "min-length" | "max-length" | "length" | "length-between";

type LengthOptions<Of extends LengthCode> = WordingOf<Of> & {
  /** What is counted. Default: `"graphemes"`, the characters that a reader sees. */
  readonly unit?: LengthUnit | undefined;
};

function lengthRule<Of extends LengthCode>(
  code: Of,
  limits: RawParams<Of>,
  min: number,
  max: number,
  options?: LengthOptions<Of>,
) {
  const unit = options?.unit === "graphemes" ? undefined : options?.unit;
  demand(!unit || /^(code-points|utf16|bytes)$/.test(unit), `no unit "${unit}"`);
  demandCount(code, min);
  demandCount(code, max);
  const fits = (text: string) => {
    // No text has more graphemes or code points than code units, and only an empty one has none.
    if (unit !== "bytes" && text.length <= max && (min < 2 || text.length < min)) return text.length >= min;
    const count = measure(text, unit, max < Infinity ? max + 1 : min);
    return count >= min && count <= max;
  };
  return constraint(code, { ...limits, unit }, fits, options);
}

/** At least `min` characters, as a reader counts them. Says: "Enter at least 3 characters." */
export const minLength = (min: number, options?: LengthOptions<"min-length">) =>
  lengthRule("min-length", { min }, min, Infinity, options);

/** At most `max` characters, as a reader counts them. Says: "Enter no more than 3 characters." */
export const maxLength = (max: number, options?: LengthOptions<"max-length">) =>
  lengthRule("max-length", { max }, 0, max, options);

/** Exactly `length` characters, as a reader counts them. Says: "Enter exactly 2 characters." */
export const length = (length: number, options?: LengthOptions<"length">) =>
  lengthRule("length", { length }, length, length, options);

/** From `min` to `max` characters, as a reader counts them. Says: "Enter 2 to 3 characters." */
export function lengthBetween(min: number, max: number, options?: LengthOptions<"length-between">) {
  demandOrder("lengthBetween", min, max);
  return lengthRule("length-between", { min, max }, min, max, options);
}
