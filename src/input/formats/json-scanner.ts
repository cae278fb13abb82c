import { malformedAt } from "../documents/fault";

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Steps through the tokens of JSON, and throws `malformed` at the first that is out of place. */
export function scanJson(text: string) {
  let offset = 0;

  /** Whether it got any further. */
  function pass(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = offset);
    if (pattern.test(text)) offset = pattern.lastIndex;
    return offset > start;
  }

  /** Where the next token starts. */
  function next(): number {
    pass(SPACE);
    return offset;
  }

  const skip = (character: string): boolean => text[next()] === character && ++offset > 0;

  function expect(character: string): void {
    if (!skip(character)) throw malformedAt(text, offset);
  }

  /** A string as it is written, with its quotes. */
  function string(): string {
    const start = next();
    expect('"');
    do pass(UNESCAPED);
    while (pass(ESCAPE));
    if (text[offset] !== '"') throw malformedAt(text, offset);
    return text.slice(start, ++offset);
  }

  /** A string, number, boolean or null as it is written. */
  function scalar(): string {
    const start = next();
    if (text[start] === '"') return string();
    if (!pass(LITERAL)) throw malformedAt(text, offset);
    return text.slice(start, offset);
  }

  /** After an opening bracket: calls `read` at each member, and passes `closing`. */
  function members(closing: string, read: () => void): void {
    if (skip(closing)) return;
    do read();
    while (skip(","));
    expect(closing);
  }

  function finish(): void {
    if (next() < text.length) throw malformedAt(text, offset);
  }

  return { offset: () => offset, next, skip, expect, string, scalar, members, finish };
}
