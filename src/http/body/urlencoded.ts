import { unreadable } from "../unreadable";
import { CHARSET_FIELD, charsetIn, decodeField } from "./charset";

/** More fields than any form has. Each costs far more memory than the few bytes that ask for it. */
export const MAX_FIELDS = 10_000;

const [AMPERSAND, EQUALS, PERCENT, PLUS, SPACE] = [0x26, 0x3d, 0x25, 0x2b, 0x20];

const hexDigit = (byte = 0) => Number.parseInt(String.fromCharCode(byte), 16);

/** The byte that the two hex digits at `index` stand for, or NaN. */
export const hexByteAt = (bytes: Uint8Array, index: number) => hexDigit(bytes[index]) * 16 + hexDigit(bytes[index + 1]);

/** As the URL Standard has it, a `%` that begins no escape stands for itself. */
function percentDecode(bytes: Uint8Array): Uint8Array {
  const decoded = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index]!;
    const escaped = byte === PERCENT ? hexByteAt(bytes, index + 1) : Number.NaN;
    if (Number.isNaN(escaped)) decoded[length++] = byte === PLUS ? SPACE : byte;
    else {
      decoded[length++] = escaped;
      index += 2;
    }
  }
  return decoded.subarray(0, length);
}

function indexOrEnd(bytes: Uint8Array, byte: number, from = 0): number {
  const index = bytes.indexOf(byte, from);
  return index < 0 ? bytes.length : index;
}

function splitPairs(bytes: Uint8Array): [name: Uint8Array, value: Uint8Array][] {
  const pairs: [Uint8Array, Uint8Array][] = [];
  for (let start = 0, count = 0; start < bytes.length; ) {
    if (++count > MAX_FIELDS) throw unreadable("too-complex");
    const pair = bytes.subarray(start, indexOrEnd(bytes, AMPERSAND, start));
    start += pair.length + 1;
    if (pair.length === 0) continue;
    const equals = indexOrEnd(pair, EQUALS);
    pairs.push([percentDecode(pair.subarray(0, equals)), percentDecode(pair.subarray(equals + 1))]);
  }
  return pairs;
}

const isCharsetField = (name: Uint8Array) =>
  name.length === CHARSET_FIELD.length && String.fromCharCode(...name) === CHARSET_FIELD;

/** The fields of a urlencoded body or of a query. `declared` is the charset in its `Content-Type`. */
export function parseUrlencoded(bytes: Uint8Array, declared?: string): [name: string, value: string][] {
  const pairs = splitPairs(bytes);
  const charset = declared ?? charsetIn(pairs.find(([name]) => isCharsetField(name))?.[1]);
  return pairs.map(([name, value]) => [decodeField(name, charset), decodeField(value, charset)]);
}

export const parseQuery = (url: string) => parseUrlencoded(new TextEncoder().encode(/^[^?#]*\?([^#]*)/.exec(url)?.[1]));
