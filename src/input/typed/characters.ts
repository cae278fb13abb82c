// Keyboards and pasted text have many ways to write what a program knows only in ASCII.

const HAN_DIGITS = "〇一二三四五六七八九";
const DIGIT = /\p{Nd}/u;
const BEYOND_ASCII = /[^ -~]/;
/** Such as U+200B, a soft hyphen and the marks that set the direction of text. */
const INVISIBLE = /\p{Cf}/u;
const UNSEEN = /[\s\p{Cf}]/u;

/** Unicode keeps each script's digits in a run from zero, and runs may touch. */
function digitValue(digit: string): number {
  const point = digit.codePointAt(0)!;
  let start = point;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return (point - start) % 10;
}

function plainCharacter(character: string): string {
  if (DIGIT.test(character)) return `${digitValue(character)}`;
  if (HAN_DIGITS.includes(character)) return `${HAN_DIGITS.indexOf(character)}`;
  if (INVISIBLE.test(character)) return "";
  if (/\p{Zs}/u.test(character)) return " ";
  if ("−‐‑–".includes(character)) return "-";
  if ("’ʼ".includes(character)) return "'";
  // The full-width forms of ASCII.
  return character >= "！" && character <= "～" ? String.fromCharCode(character.charCodeAt(0) - 0xfee0) : character;
}

/** The text with ASCII digits, signs and spaces, without invisible marks, and trimmed. */
export const plainText = (text: string): string =>
  (BEYOND_ASCII.test(text) ? text.replace(/[^ -~]/gu, plainCharacter) : text).trim();

function isUnseenAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return (unit <= 32 || unit > 126) && UNSEEN.test(text[index]!);
}

/** The text without the spaces and invisible marks round it. A regex for its end would take quadratic time. */
export function trimUnseen(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isUnseenAt(text, start)) start++;
  while (end > start && isUnseenAt(text, end - 1)) end--;
  return text.slice(start, end);
}
