import type { Span } from "../../input/documents/located";

/** A place in a text. Both count from 1, and columns count UTF-16 code units, as editors and SARIF do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A text, with the means to go between its offsets and its lines. */
export interface Lines {
  readonly text: string;
  positionOf(offset: number): Position;
  /** A position past the end of its line, or of the text, gives that end. */
  offsetOf(position: Position): number;
  /** Without the line break. */
  spanOf(line: number): Span;
}

/** How many items, from the start of a sorted list, are `isBefore`. */
export function countBefore<Item>(sorted: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Drops a byte-order mark and ends every line with LF. Neither changes a line or a column. */
export function linesOf(source: string): Lines {
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  const spanOf = (line: number) => ({
    start: starts[line - 1] ?? text.length,
    end: (starts[line] ?? text.length + 1) - 1,
  });
  return {
    text,
    spanOf,
    positionOf(offset) {
      const line = countBefore(starts, (start) => start <= offset);
      return { line, column: offset - starts[line - 1]! + 1 };
    },
    offsetOf({ line, column }) {
      const { start, end } = spanOf(Math.max(line, 1));
      return Math.min(start + Math.max(column, 1) - 1, end);
    },
  };
}
