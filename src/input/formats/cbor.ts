import { encode, SequenceEvents, Tag } from "cbor2";
import { isDate } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { DAY } from "../../rules/time/rfc3339";
import { addItem, addMember, limitNesting, MAX_NESTING, nameOf } from "../documents/containers";
import { fault } from "../documents/fault";
import type { WritableFormat } from "../documents/format";
import { type Leaf, toPlainData, wellFormed } from "../documents/plain-data";
import { MAX_DIGITS, narrowed } from "../typed/exact";

const [BYTES, TEXT, LIST, MAP, TAG] = [2, 3, 4, 5, 6];
/** The parser passes each item up through all the levels above it. This bounds that work. */
const [FREE_LEVELS, LEVELS_PER_BYTE] = [1_000_000, 16];

function readBignum(bytes: Uint8Array, isNegative: boolean, path: Path): number | bigint {
  if (bytes.length > MAX_DIGITS / 2) throw fault("inexact-number", path);
  const size = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return narrowed(isNegative ? -1n - size : size);
}

/** Only tags that stand for plain data are read. Any other changes the meaning of its content, so it is refused. */
function readTagged(tag: number, content: unknown, path: Path): unknown {
  if (tag === 55799 || (tag === 258 && Array.isArray(content))) return content;
  // A time, a URI and a day.
  if ([0, 32, 1004].includes(tag) && typeof content === "string") return content;
  if ((tag === 1 || tag === 100) && typeof content === "number") {
    return new Date(Math.round(content * (tag === 1 ? 1000 : DAY)));
  }
  if ([2, 3, 64].includes(tag) && content instanceof Uint8Array) {
    return tag === 64 ? content : readBignum(content, tag === 3, path);
  }
  // References to shared strings and values, which can expand without bound.
  throw fault([25, 28, 29, 256].includes(tag) ? "too-complex" : "malformed");
}

function decode(bytes: Uint8Array): unknown {
  const events = new SequenceEvents(bytes, { maxDepth: 4 * MAX_NESTING });
  const path: (string | number)[] = [];
  let budget = FREE_LEVELS + LEVELS_PER_BYTE * bytes.length;

  function repeat(count: number, readOne: () => void): void {
    if (count !== Infinity) for (let left = count; left > 0; left--) readOne();
    else {
      while (typeof events.peek()![2] !== "symbol") readOne();
      events.read();
    }
  }

  function read(depth: number): unknown {
    const [type, , value] = events.read()!;
    if ((budget -= depth) < 0) throw fault("too-complex");
    const isChunked = (type === BYTES || type === TEXT) && value === Infinity;
    if (!isChunked && type !== LIST && type !== MAP && type !== TAG) {
      // A stray end marker, or a simple value without a meaning.
      if (typeof value === "symbol" || isRecord(value)) throw fault("malformed");
      return typeof value === "bigint" ? narrowed(value) : value;
    }
    limitNesting(depth);
    const readInner = () => read(depth + 1);
    if (type === TAG) return readTagged(Number(value), readInner(), path);
    if (type === MAP) {
      const record = {};
      repeat(Number(value), () => addMember(record, nameOf(readInner(), path), path, readInner));
      return record;
    }
    const list: unknown[] = [];
    repeat(Number(value), () => addItem(list, path, readInner));
    if (type === LIST) return list;
    return type === TEXT ? list.join("") : Uint8Array.from(list.flatMap((chunk) => [...(chunk as Uint8Array)]));
  }

  const value = read(0);
  if (events.peek()) throw fault("malformed");
  return value;
}

function writeLeaf(leaf: Leaf, path: Path): unknown {
  // Seconds as a float cannot hold every millisecond.
  if (isDate(leaf)) return new Tag(0, leaf.toISOString());
  return leaf instanceof Uint8Array ? new Uint8Array(leaf) : wellFormed(leaf, path);
}

/** The encoder picks a type by `constructor`, which a record may have as a key. */
function withMaps(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withMaps);
  if (!isRecord(data) || data instanceof Tag) return data;
  return new Map(Object.entries(data).map(([key, value]) => [key, withMaps(value)]));
}

/** CBOR. It needs the package `cbor2`. */
const cbor: WritableFormat<Uint8Array> = {
  name: "CBOR",
  mediaTypes: ["application/cbor"],
  extensions: [".cbor"],
  binary: true,
  decode,
  encode: (value) => encode(withMaps(toPlainData(value, writeLeaf))),
};

export default cbor;
