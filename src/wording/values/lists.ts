import { originalCode } from "../../errors/original-code";
import type { Part } from "../draft";
import { remember } from "../memo";
import { toValue } from "../steps/variables";
import type { Joiner, Shown, Value, Voice } from "../voice";

const formats = /* @__PURE__ */ new Map<string, Intl.ListFormat>();

export function joinList(texts: string[], joiner: Joiner, locale: string): string {
  if (!Intl.ListFormat) return texts.join(joiner === "disjunction" ? " / " : ", ");
  // Plain English is written without a comma before the last item.
  const make = () => new Intl.ListFormat(locale === "en" ? "en-GB" : locale, { type: joiner });
  return remember(formats, locale + joiner, make)
    .formatToParts(texts)
    .map(({ type, value }) =>
      // `Intl` runs the Thai "and" into its neighbours, though digits and Latin letters need a space there.
      type === "literal" && /[ก-๛]/.test(value) ? ` ${value.trim()} ` : value,
    )
    .join("");
}

/** A list that joins itself with "and" or "or". */
export const listValue = (items: readonly Value[], joiner: Joiner, voice: Voice): Shown => ({
  items,
  withItems: (others) => listValue(others, joiner, voice),
  toString: () =>
    joinList(
      items.map((item) => voice.isolate(`${item}`)),
      joiner,
      voice.locale,
    ),
});

/** List params whose items are choices, and so are joined with "or". */
const CHOICES = /^(options|expected|types|formats|schemes|characters)$/;

/** For a param that is a list. */
export const lists: Part = {
  value(param, name, draft, voice) {
    if (!Array.isArray(param)) return;
    const items = param.map((item) => toValue(item, name, draft, voice)!);
    // What `equals` expects is the whole list.
    return listValue(
      items,
      CHOICES.test(name) && originalCode(draft.issue) !== "equals" ? "disjunction" : "conjunction",
      voice,
    );
  },
};
