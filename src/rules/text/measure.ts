export type LengthUnit = "graphemes" | "code-points" | "utf16" | "bytes";

// Walking a segmenter over a long text is worse than quadratic, so it only ever sees a window.
const WINDOW = 128;
let segmenter: Intl.Segmenter | undefined;

function countGraphemes(text: string, enough: number): number {
  // Below U+0300 each code unit is a grapheme, except that CR LF is one.
  for (let index = 0; ; index++) {
    if (index === text.length || index >= enough) return index;
    const unit = text.charCodeAt(index);
    if (unit >= 0x300 || unit === 13) return segmentGraphemes(text, enough);
  }
}

function segmentGraphemes(text: string, enough: number): number {
  // Without a segmenter, as on React Native, code points come nearest.
  if (!Intl.Segmenter) return measure(text, "code-points", enough);
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let start = 0, size = WINDOW; count < enough; ) {
    const end = start + size + +(text.codePointAt(start + size - 1)! > 0xffff);
    // The window's last grapheme may go on outside it, so the next window starts with it.
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (!index) continue;
      count++;
      last = index;
      if (size > WINDOW) break;
    }
    if (end >= text.length && !(last && size > WINDOW)) return count + 1;
    size = last ? WINDOW : size * 2;
    start += last;
  }
  return count;
}

/** The length of `text`, by default in graphemes. Counting may stop at `enough`, which then means "at least". */
export function measure(text: string, unit: Exclude<LengthUnit, "graphemes"> | undefined, enough: number): number {
  if (unit === "utf16") return text.length;
  if (!unit) return countGraphemes(text, enough);
  let count = 0;
  for (let index = 0; index < text.length && count < enough; index++) {
    const point = text.codePointAt(index)!;
    if (point > 0xffff) index++;
    count += unit !== "bytes" || point < 0x80 ? 1 : point < 0x800 ? 2 : point > 0xffff ? 4 : 3;
  }
  return count;
}
