import { isDate, isMap, isSet } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { addItem, addMember, limitNesting, nameOf } from "./containers";
import { fault } from "./fault";

/** What a document is made of, beside lists and records. */
export type Leaf = string | number | bigint | boolean | null | Date | Uint8Array;

const isLeaf = (value: unknown): value is Leaf =>
  isDate(value)
    ? !Number.isNaN(value.getTime())
    : value === null || value instanceof Uint8Array || ["string", "number", "bigint", "boolean"].includes(typeof value);

/** A copy for an encoder: Sets become lists, Maps records, and each leaf what `write` makes of it. */
export function toPlainData(root: unknown, write: (leaf: Leaf, path: Path) => unknown): unknown {
  const path: (string | number)[] = [];

  function convert(value: unknown): unknown {
    // An undefined item would be written as null, which its schema does not read back.
    if (value === undefined) throw fault("required", path);
    if (isLeaf(value)) return write(value, path);
    limitNesting(path.length);
    if (Array.isArray(value) || isSet(value)) {
      const list: unknown[] = [];
      for (const item of value) addItem(list, path, () => convert(item));
      return list;
    }
    if (!isRecord(value) && !isMap(value)) throw fault("invalid", path);
    if ("toJSON" in value && typeof value.toJSON === "function") return convert(value.toJSON());
    const record = {};
    for (const [key, member] of isMap(value) ? value : Object.entries(value)) {
      if (member !== undefined) addMember(record, nameOf(key, path), path, () => convert(member));
    }
    return record;
  }
  return convert(root);
}

/** A leaf for a format that has neither dates nor bytes. */
export function asText(leaf: Leaf, path: Path): Exclude<Leaf, Date | Uint8Array> {
  if (leaf instanceof Uint8Array || (typeof leaf === "number" && !Number.isFinite(leaf))) throw fault("invalid", path);
  return isDate(leaf) ? leaf.toISOString() : leaf;
}

/** A leaf for a format whose text is UTF-8, which cannot hold half of a surrogate pair. */
export function wellFormed<Value>(leaf: Value, path: Path): Value {
  if (typeof leaf === "string" && /\p{Cs}/u.test(leaf)) throw fault("invalid", path);
  return leaf;
}
