import { originalCode } from "../../errors/original-code";
import { type Draft, firstOf, format, type Part } from "../draft";
import { optionIds } from "../labels";
import { amountOf } from "../values/kinds";
import { numberFor } from "../values/numbers";
import { fieldAttribute } from "./fields/field-messages";

/** The param of each built-in code that holds one of the field's options. For any code, `options` does. */
const OPTION_PARAMS: Record<string, string> = { equals: "expected", includes: "item" };

const none = () => undefined;

/** The name that was given for one of the options at the draft's path. */
export function optionNameOf(option: string | number, draft: Draft): string | undefined {
  const { audience, path } = draft;
  const ids = optionIds(option);
  const given = audience.optionLabels?.(option, path) ?? undefined;
  if (given !== undefined || audience.medium === "file") return given;
  return firstOf(
    audience.voices,
    (voice) =>
      firstOf(ids, (id) => fieldAttribute(draft, voice, path, id, none)) ??
      firstOf(ids, (id) => format(draft, voice, id, "", none)),
  );
}

/** Shows an option by its name. One without a name is shown as one would type it. */
export const optionNames: Part = {
  value(param, name, draft, voice) {
    if (name !== "options" && name !== OPTION_PARAMS[originalCode(draft.issue)]) return;
    if (typeof param === "string") return optionNameOf(param, draft);
    const amount = amountOf(param);
    if (amount === undefined) return;
    const option = typeof amount === "bigint" ? `${amount}` : amount;
    return optionNameOf(option, draft) ?? numberFor(amount, draft, voice, { useGrouping: false });
  },
};
