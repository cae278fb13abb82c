import type { Part } from "../draft";

/** The end of a date or an amount, as in "2030.", "2030 г." or "9,90 лв.", and then a full stop. */
const DOUBLED = /(?<=\p{Nd}(?:[^\p{Nd}]{0,12}[\p{L}\p{M}])?\.\p{Cf}*)\.(?=\p{Cf}*(?:\s|$))/gu;

/** Text that is shown must stay as it is, and this could pass for such an end. */
const hasDots = (fact: unknown) => typeof fact === "string" && /\.(\.|$)/.test(fact);

/** A date or an amount that ends in a dot also ends its sentence. */
export const fullStops: Part = {
  proofread: (text, { facts }) =>
    /\.\p{Cf}*\./u.test(text) && !Object.values(facts).flat().some(hasDots) ? text.replace(DOUBLED, "") : text,
};
