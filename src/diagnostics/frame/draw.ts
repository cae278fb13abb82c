import { escapeControls } from "../../report/text";
import { type ExcerptLine, excerptOf } from "./excerpt";
import { linesOf, type Position } from "./lines";
import { widthOf } from "./width";

const STYLES = { bold: "1", error: "1;31", warning: "1;33", aside: "34" };

export interface FrameOptions {
  /** Adds a terminal's color codes. */
  readonly color?: boolean | undefined;
  /** Decides the color of the underline. Default: `"error"`. */
  readonly severity?: "error" | "warning" | undefined;
}

export const paint = (text: string, style: keyof typeof STYLES, color: boolean | undefined): string =>
  color && text ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

/** A tab's width depends on the terminal, and a character of no width may be the very mistake. */
const visible = (text: string): string =>
  escapeControls(text.replaceAll("\t", "    ")).replace(
    /[\u200B\u2060\u2068\u2069\uFEFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );

/** Numbered lines, with `^` under the error and `-` under what is related to it. */
export function drawExcerpt(excerpt: readonly ExcerptLine[], { color, severity = "error" }: FrameOptions = {}): string {
  const margin = Math.max(5, ...excerpt.map(({ line }) => `${line}`.length + 1));
  const row = (number: number | string, content: string) =>
    paint(`${`${number}`.padStart(margin)} |`, "aside", color) + (content && ` ${content}`);
  const rows = excerpt.flatMap(({ line, text, mark, isRelated }, index) => {
    const previous = excerpt[index - 1];
    const drawn = previous && previous.line < line - 1 ? [paint("...".padStart(margin), "aside", color)] : [];
    if (previous?.line !== line || previous.text !== text) drawn.push(row(line, visible(text)));
    if (!mark) return drawn;
    const indent = " ".repeat(widthOf(visible(text.slice(0, mark.start))));
    const underline = (isRelated ? "-" : "^").repeat(widthOf(visible(text.slice(mark.start, mark.end))) || 1);
    return [...drawn, row("", indent + paint(underline, isRelated ? "aside" : severity, color))];
  });
  return rows.join("\n");
}

/** The frame for one place in a text that has no secrets. Without `end`, one character is underlined. */
export function frame(text: string, start: Position, end?: Position, options?: FrameOptions): string {
  const lines = linesOf(text);
  const offset = lines.offsetOf(start);
  return drawExcerpt(excerptOf(lines, { start: offset, end: end ? lines.offsetOf(end) : offset }), options);
}
