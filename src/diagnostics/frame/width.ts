import { eastAsianWidth } from "get-east-asian-width";

/** A flag, or a picture with its skin tone, its tags and the pictures that are joined to it. */
const EMOJI =
  /\p{RI}{2}|(?:\p{EPres}|\p{Emoji}\uFE0F|\p{EBase}\p{EMod})(?:\p{EMod}|\uFE0F|\u20E3|[\u{E0020}-\u{E007F}]|\u200D\p{ExtPict})*/gu;
/** Accents, format characters other than the soft hyphen, and the later parts of a Korean syllable. */
const ZERO_WIDTH = /(?!\xAD)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]/gu;

/** How many cells of a terminal the text takes. It has no tabs or control characters. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(EMOJI, "  ").replace(ZERO_WIDTH, "")) {
    width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}
