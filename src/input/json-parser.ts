import { MAX_DIGITS, narrowed, nearestNumber } from "./exact";
import { addItem, addMember, limitNesting, malformedAt, refusal } from "./refusal";

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Parses what `JSON.parse` would get wrong or could not explain: large integers, duplicate keys, syntax errors. */
export function parseExactly(text: string): { value: unknown; isPlain: boolean } {
  const path: (string | number)[] = [];
  let offset = 0;
  let isPlain = true;

  function take(pattern: RegExp): string {
    const start = (pattern.lastIndex = offset);
    if (pattern.test(text)) offset = pattern.lastIndex;
    return text.slice(start, offset);
  }

  function skip(character: string): boolean {
    take(SPACE);
    return text[offset] === character && ++offset > 0;
  }

  function expect(character: string): void {
    if (!skip(character)) throw malformedAt(text, offset);
  }

  /** Called after the opening quote. */
  function readString(): string {
    const start = offset - 1;
    do take(UNESCAPED);
    while (take(ESCAPE));
    if (text[offset] !== '"') throw malformedAt(text, offset);
    return JSON.parse(text.slice(start, ++offset));
  }

  function readNumber(): number | bigint {
    const decimal = take(NUMBER);
    if (!decimal) throw malformedAt(text, offset);
    const isLongInteger = decimal.length <= MAX_DIGITS && /^-?\d{16,}$/.test(decimal);
    const value = isLongInteger ? narrowed(BigInt(decimal)) : nearestNumber(decimal);
    if (value === undefined) throw refusal("inexact-number", path);
    isPlain &&= typeof value === "number";
    return value;
  }

  function readMembers<Container>(container: Container, end: string, readOne: (into: Container) => void): Container {
    limitNesting(path.length);
    if (skip(end)) return container;
    do readOne(container);
    while (skip(","));
    expect(end);
    return container;
  }

  function readField(record: Record<string, unknown>): void {
    expect('"');
    const name = readString();
    expect(":");
    addMember(record, name, path, readValue);
  }

  function readValue(): unknown {
    if (skip('"')) return readString();
    if (skip("{")) return readMembers({}, "}", readField);
    if (skip("[")) return readMembers<unknown[]>([], "]", (list) => addItem(list, path, readValue));
    const word = take(WORD);
    return word ? JSON.parse(word) : readNumber();
  }

  const value = readValue();
  take(SPACE);
  if (offset < text.length) throw malformedAt(text, offset);
  return { value, isPlain };
}
