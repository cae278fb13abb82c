import { addItem, addMember, limitNesting } from "../documents/containers";
import { fault } from "../documents/fault";
import { MAX_DIGITS, narrowed, nearestNumber } from "../typed/exact";
import { scanJson } from "./json-scanner";

/** Parses what `JSON.parse` would get wrong or could not explain: large integers, duplicate keys, syntax errors. */
export function parseExactly(text: string): { value: unknown; isPlain: boolean } {
  const { skip, expect, string, scalar, members, finish } = scanJson(text);
  const path: (string | number)[] = [];
  let isPlain = true;

  function readNumber(decimal: string): number | bigint {
    const isLongInteger = decimal.length <= MAX_DIGITS && /^-?\d{16,}$/.test(decimal);
    const value = isLongInteger ? narrowed(BigInt(decimal)) : nearestNumber(decimal);
    if (value === undefined) throw fault("inexact-number", path);
    isPlain &&= typeof value === "number";
    return value;
  }

  function readRecord(): unknown {
    limitNesting(path.length);
    const record = {};
    members("}", () => {
      const name = JSON.parse(string());
      expect(":");
      addMember(record, name, path, readValue);
    });
    return record;
  }

  function readList(): unknown {
    limitNesting(path.length);
    const list: unknown[] = [];
    members("]", () => addItem(list, path, readValue));
    return list;
  }

  function readValue(): unknown {
    if (skip("{")) return readRecord();
    if (skip("[")) return readList();
    const written = scalar();
    return /^[-\d]/.test(written) ? readNumber(written) : JSON.parse(written);
  }

  const value = readValue();
  finish();
  return { value, isPlain };
}
