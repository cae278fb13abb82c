import type { Span } from "../input/documents/located";

/** The span without the white space at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  while (end > start && /[ \t\n]/.test(text[end - 1]!)) end--;
  while (start < end && /[ \t\n]/.test(text[start]!)) start++;
  return { start, end };
}

/** The same stretches in order, with those that touch made one and the empty ones left out. */
export function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.filter((span) => span.end > span.start).sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else result.push({ start, end });
  }
  return result;
}

/** Written text without its quotes, which are the same if it has none. Escapes stay. */
export const unquoted = (written: string): string => /^("""|'''|"|')(.*)\1$/s.exec(written)?.[2] ?? written;
