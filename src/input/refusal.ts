import { setOwn } from "../errors/own";
import type { Path } from "../errors/path";

/** Parsers recurse, so no document may nest deeper than this, whatever `maxDepth` is. */
export const MAX_NESTING = 512;

// Shared, so that a format loaded by `require` is understood by a validator loaded by `import`.
const REFUSAL: unique symbol = /* @__PURE__ */ Symbol.for("saywhy.refusal");

/** Why a document cannot be read or written, as the makings of an issue. */
export interface Refusal {
  readonly code: string;
  readonly path: Path;
  readonly params?: Readonly<Record<string, unknown>> | undefined;
}

export const refusal = (code: string, path: Path = [], params?: Refusal["params"]): Error =>
  Object.assign(new Error(`saywhy: ${code}`), { [REFUSAL]: { code, path: [...path], params } });

export const refusalIn = (thrown: unknown): Refusal | undefined => Object(thrown)[REFUSAL];

/** A syntax error at an offset. Lines and columns count from 1. */
export function malformedAt(text: string, offset: number): Error {
  let line = 1;
  let lineStart = 0;
  for (const { 0: ending, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + ending.length;
  }
  return refusal("malformed", [], { line, column: offset - lineStart + 1 });
}

/** Call it on entering a container that has `depth` others around it. */
export function limitNesting(depth: number): void {
  if (depth >= MAX_NESTING) throw refusal("too-deep");
}

/** A map's key as the name of a field. */
export function nameOf(key: unknown, path: Path): string {
  if (key instanceof Date) return key.toISOString();
  if (Object(key) === key) throw refusal("unusable-name", path);
  return String(key);
}

/** Adds the member that `read` gives, with its name on `path` meanwhile. A second of one name is refused. */
export function addMember(
  record: Record<string, unknown>,
  name: string,
  path: (string | number)[],
  read: () => unknown,
): void {
  path.push(name);
  if (Object.hasOwn(record, name)) throw refusal("repeated", path);
  setOwn(record, name, read());
  path.pop();
}

/** Adds the item that `read` gives, with its index on `path` meanwhile. */
export function addItem(list: unknown[], path: (string | number)[], read: () => unknown): void {
  path.push(list.length);
  list.push(read());
  path.pop();
}
