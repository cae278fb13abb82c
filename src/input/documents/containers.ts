import { isDate } from "../../errors/built-ins";
import { setOwn } from "../../errors/own";
import type { Path } from "../../errors/path";
import { fault } from "./fault";

// Building the lists and records of a document, within its limits.

/** Parsers recurse, so no document may nest deeper than this, whatever `maxDepth` is. */
export const MAX_NESTING = 512;

/** Call it on entering a container that has `depth` others around it. */
export function limitNesting(depth: number): void {
  if (depth >= MAX_NESTING) throw fault("too-deep");
}

/** A map's key as the name of a field. */
export function nameOf(key: unknown, path: Path): string {
  if (isDate(key)) return key.toISOString();
  if (Object(key) === key) throw fault("unusable-name", path);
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
  if (Object.hasOwn(record, name)) throw fault("repeated", path);
  setOwn(record, name, read());
  path.pop();
}

/** Adds the item that `read` gives, with its index on `path` meanwhile. */
export function addItem(list: unknown[], path: (string | number)[], read: () => unknown): void {
  path.push(list.length);
  list.push(read());
  path.pop();
}
