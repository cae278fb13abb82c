import { remember } from "../fluent/memo";

const supported = /* @__PURE__ */ new Map<string, string>();

/** The tag if `Intl` knows it, else "". `Intl` itself would fall back on the host's language. */
export const knownLocale = (tag: string | undefined): string =>
  remember(supported, tag ?? "", () => {
    try {
      return Intl.NumberFormat.supportedLocalesOf(tag?.replaceAll("_", "-"))[0] ?? "";
    } catch {
      return "";
    }
  });

const HAN_DIGITS = "〇一二三四五六七八九";
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero, and runs may touch. */
function digitValue(digit: string): number {
  const point = digit.codePointAt(0)!;
  let start = point;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return (point - start) % 10;
}

/** The text with ASCII digits, signs and spaces, and without the marks that set its direction. */
export const plainDigits = (text: string): string =>
  text
    .replace(/[^ -~]/gu, (character) => {
      if (DIGIT.test(character)) return `${digitValue(character)}`;
      if (HAN_DIGITS.includes(character)) return `${HAN_DIGITS.indexOf(character)}`;
      if (/\p{Bidi_Control}/u.test(character)) return "";
      if (/\p{Zs}/u.test(character)) return " ";
      if ("−‐‑–".includes(character)) return "-";
      if ("’ʼ".includes(character)) return "'";
      return "＋－．，／：".includes(character) ? character.normalize("NFKC") : character;
    })
    .trim();
