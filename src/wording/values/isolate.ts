const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/gu;

/** A number keeps its place in either direction. */
const BARE_NUMBER = /^[\u061c\u200e]*[-−]?[\p{Nd}.,٫٬]*$/u;

/** Whether `text` could reorder, or be reordered by, a sentence of this direction. */
function mixes(text: string, rightToLeft: boolean): boolean {
  // Its parts are isolated already.
  if (text.includes("\u2068") || BARE_NUMBER.test(text)) return false;
  const rest = text.replace(RIGHT_TO_LEFT, "");
  return rightToLeft ? rest === text || /[\p{L}\u202a-\u202e]/u.test(rest) : rest !== text;
}

/** The text of a placeable, between U+2068 and U+2069 if directions can mix. */
export const isolateIfMixed = (text: string, rightToLeft: boolean) =>
  mixes(text, rightToLeft) ? `\u2068${text}\u2069` : text;

/** Fluent isolates every placeable or none. This keeps the marks only where `isolate` would put them. */
export function keepNeededMarks(text: string, isolate: (text: string) => string): string {
  const open = [""];
  for (const piece of text.split(/([\u2068\u2069])/)) {
    if (piece === "\u2068") open.push("");
    else {
      const closed = piece === "\u2069" && open.length > 1 ? isolate(open.pop()!) : piece;
      open[open.length - 1] += closed;
    }
  }
  return open.join("\u2068");
}
