import { exclusive, type JsonSchema, type Target } from "../dialect";
import type { Keywords, KeywordTable } from "./table";

/** A bigint limit must survive as a JSON number. */
const exactly = (limits: readonly (number | bigint)[], keywords: JsonSchema): Keywords =>
  limits.every(
    (limit) => typeof limit === "number" || (Number.isFinite(Number(limit)) && BigInt(Number(limit)) === limit),
  )
    ? keywords
    : "its limit is too large for a JSON number";

const bound = (side: "minimum" | "maximum", limit: number, isExclusive: boolean | undefined, target: Target) =>
  isExclusive ? exclusive(side, limit, target) : { [side]: limit };

/** These hold only where the value is a JSON number. */
export const NUMBER_KEYWORDS: KeywordTable = {
  min: ({ min }) => exactly([min], { minimum: Number(min) }),
  max: ({ max }) => exactly([max], { maximum: Number(max) }),
  between: ({ min, max }) => exactly([min, max], { minimum: Number(min), maximum: Number(max) }),
  "exclusive-min": ({ min }, { target }) => exactly([min], exclusive("minimum", Number(min) || 0, target)),
  "exclusive-max": ({ max }, { target }) => exactly([max], exclusive("maximum", Number(max) || 0, target)),
  positive: (_, { target }) => exclusive("minimum", 0, target),
  negative: (_, { target }) => exclusive("maximum", 0, target),
  integer: () => ({ type: "integer" }),
  "multiple-of": ({ step }) => exactly([step], { multipleOf: Number(step) }),
  "decimal-places": ({ max }) =>
    max === 0 ? { type: "integer" } : { multipleOf: Number(`1e-${max}`) || Number.MIN_VALUE },
  "min-duration": (params, { target }) => bound("minimum", params.min.value, params.exclusive, target),
  "max-duration": (params, { target }) => bound("maximum", params.max.value, params.exclusive, target),
};
