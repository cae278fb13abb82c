import type { JsonSchema } from "../dialect";
import type { Keywords, KeywordTable } from "./table";

function lengths(minLength: number | undefined, maxLength: number | undefined, unit: string | undefined): Keywords {
  if (unit && unit !== "code-points") return;
  return {
    ...(minLength !== undefined && { minLength }),
    ...(maxLength !== undefined && maxLength < Infinity && { maxLength }),
  };
}

export const LENGTH_KEYWORDS: KeywordTable = {
  "min-length": ({ min, unit }) => lengths(min, undefined, unit),
  "max-length": ({ max, unit }) => lengths(undefined, max, unit),
  length: ({ length, unit }) => lengths(length, length, unit),
  "length-between": ({ min, max, unit }) => lengths(min, max, unit),
};

/** The keywords of a length rule that follows `trim()`, as keywords on the text before it. */
export function trimmedLength(keywords: JsonSchema): JsonSchema {
  const { minLength: min = 0, maxLength: max } = keywords as { minLength?: number; maxLength?: number };
  const middle = `[\\s\\S]{${Math.max(min - 2, 0)},${max === undefined ? "" : max - 2}}\\S`;
  const rest = max !== undefined && max < 2 ? "" : `(?:${middle})${min < 2 ? "?" : ""}`;
  const text = max === 0 ? "" : `(?:\\S${rest}${max === undefined ? "" : "\\s*"})${min ? "" : "?"}`;
  return { ...(min > 0 && { minLength: min }), pattern: `^\\s*${text}${max === undefined ? "" : "$"}` };
}
