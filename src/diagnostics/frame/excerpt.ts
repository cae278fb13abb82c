import type { Span } from "../../input/documents/located";
import { countBefore, type Lines } from "./lines";

/** A line as a frame shows it: secrets masked, and cut if it is long. */
export interface ExcerptLine {
  readonly line: number;
  readonly text: string;
  /** What to underline in `text`. */
  readonly mark?: Span;
  /** The mark is not on the error but on what explains it: the first of two equal keys, or an alias. */
  readonly isRelated?: true;
}

/** Its length is fixed, so that it does not tell the secret's. */
const MASK = "••••••";
const LONGEST_LINE = 110;
/** How much of a line that is cut stays before the mark. */
const LEAD = 40;

const splitsPair = (text: string, offset: number) => (text.codePointAt(offset - 1) ?? 0) > 0xffff;

/** The part of a line to show, so that `offset` is in it. */
function windowOn(text: string, line: Span, offset: number): Span {
  const fromStart = line.end - line.start <= LONGEST_LINE || offset - line.start <= LONGEST_LINE - LEAD;
  const start = fromStart ? line.start : offset - LEAD;
  const end = Math.min(line.end, start + LONGEST_LINE);
  return { start: start - Number(splitsPair(text, start)), end: end + Number(splitsPair(text, end)) };
}

function showLine({ text, spanOf }: Lines, line: number, masks: readonly Span[], marked?: Span): ExcerptLine {
  const whole = spanOf(line);
  const { start, end } = windowOn(text, whole, marked?.start ?? whole.start);
  const hidden = masks.slice(
    countBefore(masks, (mask) => mask.end <= start),
    countBefore(masks, (mask) => mask.start < end),
  );

  /** The window as far as `stop`. A mask that `stop` falls inside is there whole. */
  function upTo(stop: number): string {
    let shown = start > whole.start ? "…" : "";
    let offset = start;
    for (const mask of hidden) {
      if (mask.start >= stop) break;
      shown += text.slice(offset, Math.max(offset, mask.start)) + MASK;
      offset = mask.end;
    }
    return shown + text.slice(offset, Math.max(offset, stop));
  }

  const shown = upTo(end) + (end < whole.end ? "…" : "");
  if (!marked) return { line, text: shown };
  const covering = hidden.find((mask) => mask.start <= marked.start && marked.start < mask.end);
  const markEnd = Math.min(Math.max(marked.end, covering?.end ?? 0), end);
  return {
    line,
    text: shown,
    mark: { start: upTo(covering?.start ?? marked.start).length, end: upTo(markEnd).length },
  };
}

/**
 * The line where `span` starts, the one above it, and that of `related`, in the order of the text.
 * `masks` are sorted and do not overlap.
 */
export function excerptOf(lines: Lines, span: Span, masks: readonly Span[] = [], related?: Span): ExcerptLine[] {
  const { line } = lines.positionOf(span.start);
  const own = showLine(lines, line, masks, span);
  const excerpt = [own];
  if (related) {
    const shown = showLine(lines, lines.positionOf(related.start).line, masks, related);
    excerpt[related.start < span.start ? "unshift" : "push"]({ ...shown, isRelated: true });
  }
  if (line > 1 && !excerpt.some((each) => each.line === line - 1)) {
    const above = showLine(lines, line - 1, masks);
    // The start of one line says nothing about the middle of the next.
    if (above.text.trim() && !own.text.startsWith("…")) excerpt.push(above);
  }
  return excerpt.sort((a, b) => a.line - b.line);
}
