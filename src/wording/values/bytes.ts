import type { IssueDraft, Part } from "../draft";
import { phrase } from "../steps/variables";
import type { Voice } from "../voice";
import { ofKind } from "./kinds";
import { numberValue } from "./numbers";
import { closeUp, unitOptions } from "./units";

/** In the largest unit that needs no rounding: 1,500,000 is 1.5 MB and 1,048,576 is 1 MiB. */
function printBytes(count: number, draft: IssueDraft, voice: Voice): string {
  const { locale } = voice;
  for (let power = 3; power; power--) {
    const [decimal, binary] = [1000 ** power, 1024 ** power];
    if (count >= decimal && (count * 100) % decimal === 0) {
      return `${numberValue(count / decimal, locale, unitOptions(`${["kilo", "mega", "giga"][power - 1]}byte`, locale))}`;
    }
    if (count >= binary && (count * 4) % binary === 0) {
      const size = numberValue(count / binary, locale);
      return phrase(draft, voice, "format-binary-size", { size, unit: `${"KMG"[power - 1]}iB` })!;
    }
  }
  return `${numberValue(count, locale, { style: "unit", unit: "byte", unitDisplay: "long" })}`;
}

/** For a param that is a size in bytes. It needs the message `format-binary-size`. */
export const bytes: Part = {
  value(param, _, draft, voice) {
    const count = ofKind(param, "bytes");
    if (count !== undefined)
      return {
        ...numberValue(count, voice.locale),
        toString: () => closeUp(printBytes(count, draft, voice), voice.locale),
      };
  },
};
