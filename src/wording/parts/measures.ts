import { originalCode } from "../../errors/original-code";
import { fail, firstOf, type IssueDraft, type Part } from "../draft";
import { amountOf } from "../values/kinds";
import { numberFor, numberFormat } from "../values/numbers";
import { measured, unitOptions } from "../values/units";
import type { NumberOptions, Voice } from "../voice";
import { fieldAttribute } from "./fields/field-messages";

/** The codes whose limits are in the field's own measure. Those of `min-length` or `decimal-places` are not. */
export const MEASURED = /^((exclusive-)?(min|max)|between|multiple-of)$/;
const MEASURES = ["currency", "unit"] as const;

function optionsOf(measure: (typeof MEASURES)[number], name: string, locale: string): NumberOptions {
  if (measure === "unit") return unitOptions(name, locale);
  const options = { style: measure, currency: name };
  // With its decimals, "25.000,00 €" has only one reading.
  const hasDecimals = numberFormat(locale, options).resolvedOptions().minimumFractionDigits;
  return hasDecimals ? { ...options, useGrouping: true } : options;
}

/** The rule's own currency or unit, or else the field's, from any language. One that `Intl` refuses is left out. */
function measureOf(draft: IssueDraft) {
  const { voices } = draft.audience;
  const given = (find: (measure: string) => unknown) =>
    firstOf(MEASURES, (measure) => {
      const name = find(measure);
      return typeof name === "string" ? ([measure, name] as const) : undefined;
    });
  const ofField = (voice: Voice) =>
    given((measure) => fieldAttribute(draft, voice, draft.path, `format-${measure}`, () => undefined));
  const found = given((measure) => draft.issue.hints?.[measure]) ?? firstOf(voices, ofField);
  try {
    if (found) optionsOf(...found, voices[0]!.locale);
    return found;
  } catch {
    return fail(draft, voices[0]!, draft.issue.code, `no ${found![0]} ${JSON.stringify(found![1])}`);
  }
}

/** Prints a number rule's limits as money or in a unit, and gives its message the hint `measure`. */
export const measures: Part = {
  hints(draft) {
    const found = MEASURED.test(originalCode(draft.issue)) && draft.audience.medium !== "file" && measureOf(draft);
    return found ? { measure: found[0], [`format-${found[0]}`]: found[1] } : undefined;
  },
  value(param, name, draft, voice) {
    const measure = MEASURES.find((each) => each === draft.facts.measure);
    const unit = draft.facts[`format-${measure}`];
    // A stand-in's own limit, such as a count of decimal places, is not the rule's.
    const isLimit = /^(min|max|step)$/.test(name) && name in draft.issue.params;
    const amount = isLimit ? amountOf(param) : undefined;
    if (!measure || !unit || amount === undefined) return;
    return measured(numberFor(amount, draft, voice, optionsOf(measure, `${unit}`, voice.locale)), voice.locale);
  },
};
