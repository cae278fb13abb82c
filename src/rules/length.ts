import { demand, demandCount, demandOrder } from "../errors/mistake";
import { report } from "../schema/state";
import type { Rule } from "../schema/types";
import { constraint, ruleIssue, type WordingOf } from "./define";
import { type LengthUnit, measure } from "./measure";

type LengthCode = "min-length" | "max-length" | "length" | "length-between";

export type LengthOptions<Of extends LengthCode> = WordingOf<Of> & {
  /** What is counted. Default: `"graphemes"`, the characters that a reader sees. */
  readonly unit?: LengthUnit | undefined;
};

function lengthRule<Of extends LengthCode>(
  code: Of,
  limits: object,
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

export const minLength = (min: number, options?: LengthOptions<"min-length">) =>
  lengthRule("min-length", { min }, min, Infinity, options);

export const maxLength = (max: number, options?: LengthOptions<"max-length">) =>
  lengthRule("max-length", { max }, 0, max, options);

export const length = (length: number, options?: LengthOptions<"length">) =>
  lengthRule("length", { length }, length, length, options);

export function lengthBetween(min: number, max: number, options?: LengthOptions<"length-between">) {
  demandOrder("lengthBetween", min, max);
  return lengthRule("length-between", { min, max }, min, max, options);
}

/** Whether the text shows nothing: it has only white space and invisible characters. */
export const isBlank = (text: string) => !/[^\s\p{White_Space}\p{Default_Ignorable_Code_Point}]/u.test(text);

/** Blank text is `required`, and no later rule of the field runs. */
export function notBlank(options?: WordingOf<"required">): Rule<string> {
  const issue = ruleIssue("required", {}, options);
  return {
    name: "not-blank",
    issue,
    step(text: string, state) {
      if (isBlank(text)) {
        report(state, issue, text);
        if (state.failure) state.failure.stopped = true;
      }
      return text;
    },
  };
}
