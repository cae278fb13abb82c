import { decode, encode } from "@msgpack/msgpack";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { addItem, addMember, MAX_NESTING, nameOf } from "../documents/containers";
import { fault } from "../documents/fault";
import type { WritableFormat } from "../documents/format";
import { type Leaf, toPlainData, wellFormed } from "../documents/plain-data";
import { narrowed } from "../typed/exact";
import { checkFrames } from "./msgpack-frames";

// An older decoder ignores this option, and every key would be misread. A bundle has no other check of the version.
if (!("b" in (decode(Uint8Array.of(0x81, 0xa1, 0x61, 0), { mapKeyConverter: () => "b" }) as object))) {
  throw new Error("saywhy/formats/msgpack needs @msgpack/msgpack 3.1.0 or later");
}

function read(bytes: Uint8Array): unknown {
  checkFrames(bytes);
  // The decoder lets a later key replace an earlier one and refuses `__proto__`, so it only sees stand-ins.
  const keys: unknown[] = [];
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  const root = decode(bytes, {
    useBigInt64: true,
    keyDecoder: {
      canBeCached: () => true,
      decode: (from, start, length) => `:${utf8.decode(from.subarray(start, start + length))}`,
    },
    mapKeyConverter: (key) => `#${keys.push(typeof key === "string" ? key.slice(1) : key) - 1}`,
  });

  const path: (string | number)[] = [];
  function restore(value: unknown): unknown {
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      for (const item of value) addItem(list, path, () => restore(item));
      return list;
    }
    if (!isRecord(value)) return typeof value === "bigint" ? narrowed(value) : value;
    // An extension type that the decoder does not know.
    if (value.constructor !== Object) throw fault("malformed");
    const record = {};
    for (const [standIn, member] of Object.entries(value)) {
      addMember(record, nameOf(keys[+standIn.slice(1)], path), path, () => restore(member));
    }
    return record;
  }
  return restore(root);
}

function writeLeaf(leaf: Leaf, path: Path): unknown {
  // The encoder would write an integer beyond 32 bits as a float, and wrap one beyond 64 bits round.
  if (Number.isSafeInteger(leaf) && Math.abs(leaf as number) >= 2 ** 31) return BigInt(leaf as number);
  if (typeof leaf === "bigint" && (leaf >= 2n ** 64n || leaf < -(2n ** 63n))) throw fault("inexact-number", path);
  return wellFormed(leaf, path);
}

/** MessagePack. It needs the package `@msgpack/msgpack`. */
const msgpack: WritableFormat<Uint8Array> = {
  name: "MessagePack",
  mediaTypes: ["application/vnd.msgpack", "application/msgpack", "application/x-msgpack"],
  extensions: [".msgpack", ".mpk"],
  binary: true,
  decode: read,
  encode: (value) => encode(toPlainData(value, writeLeaf), { useBigInt64: true, maxDepth: MAX_NESTING + 1 }),
};

export default msgpack;
