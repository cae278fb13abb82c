import { decodeText } from "../input/decode-text";
import { URLENCODED } from "./media-types";
import { refusal } from "./refusal";

// URLSearchParams and Request.formData() would turn what they cannot decode into U+FFFD without a word.

/** More fields than any form has. Each costs far more memory than the few bytes that ask for it. */
export const MAX_FIELDS = 10_000;

const [AMPERSAND, EQUALS, PERCENT, PLUS, SPACE] = [0x26, 0x3d, 0x25, 0x2b, 0x20];

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decodeField(bytes: Uint8Array, charset = "utf-8"): string {
  try {
    // `decodeText` would take a field that begins with U+FEFF, or holds a NUL, for a sign of another charset.
    if (/^utf-?8$/i.test(charset)) return utf8.decode(bytes);
  } catch {
    throw refusal("undecodable", { charset: "UTF-8" });
  }
  const decoded = decodeText(bytes, charset);
  if (!decoded.ok) throw refusal("undecodable", { charset: decoded.charset });
  return decoded.text;
}

const hexDigit = (byte = 0) => Number.parseInt(String.fromCharCode(byte), 16);

function percentDecode(bytes: Uint8Array): Uint8Array {
  const decoded = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    let byte = bytes[index]!;
    if (byte === PLUS) byte = SPACE;
    else if (byte === PERCENT) byte = hexDigit(bytes[++index]) * 16 + hexDigit(bytes[++index]);
    if (Number.isNaN(byte)) throw refusal("malformed", { format: URLENCODED });
    decoded[length++] = byte;
  }
  return decoded.subarray(0, length);
}

function indexOrEnd(bytes: Uint8Array, byte: number, from = 0): number {
  const index = bytes.indexOf(byte, from);
  return index < 0 ? bytes.length : index;
}

/** The fields of a urlencoded body or of a query. */
export function parseUrlencoded(bytes: Uint8Array, charset?: string): URLSearchParams {
  const decode = (part: Uint8Array) => decodeField(percentDecode(part), charset);
  const fields = new URLSearchParams();
  for (let start = 0, count = 0; start < bytes.length; ) {
    if (++count > MAX_FIELDS) throw refusal("too-complex");
    const pair = bytes.subarray(start, indexOrEnd(bytes, AMPERSAND, start));
    start += pair.length + 1;
    if (pair.length === 0) continue;
    const equals = indexOrEnd(pair, EQUALS);
    fields.append(decode(pair.subarray(0, equals)), decode(pair.subarray(equals + 1)));
  }
  return fields;
}

export const parseQuery = (url: string): URLSearchParams =>
  parseUrlencoded(new TextEncoder().encode(/^[^?#]*\?([^#]*)/.exec(url)?.[1]));
