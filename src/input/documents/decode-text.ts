export type DecodedText =
  | { readonly ok: true; readonly text: string }
  /** `charset` is the one that was tried, fit to be the param of an `undecodable` issue. */
  | { readonly ok: false; readonly charset: string };

const MARKS: readonly (readonly [charset: string, ...bytes: number[]])[] = [
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-32le", 0xff, 0xfe, 0, 0],
  ["utf-32be", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
];

const SAMPLE_BYTES = 1024;

const markedCharset = (bytes: Uint8Array) =>
  MARKS.find(([, ...mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];

/** In UTF-16 every ASCII character, and so all syntax, has a zero byte. Other text has none. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  let lead = 0;
  for (let index = 0; index + 1 < length; index += 2) lead += Number(!bytes[index + 1]) - Number(!bytes[index]);
  if (Math.abs(lead) * 32 <= length) return;
  return lead > 0 ? "utf-16le" : "utf-16be";
}

/**
 * Turns bytes into text, never with replacement characters. A byte-order mark decides, then the
 * look of UTF-16, then the declared charset; the default is UTF-8.
 */
export function decodeText(bytes: Uint8Array, declared?: string): DecodedText {
  const charset = markedCharset(bytes) ?? unmarkedUtf16(bytes) ?? (declared?.trim() || "utf-8");
  try {
    // TextDecoder takes "ASCII" to mean Windows-1252, which would garble the UTF-8 that is often sent under that name.
    const decoder = new TextDecoder(/^(us-)?ascii$/i.test(charset) ? "utf-8" : charset, { fatal: true });
    // Unless streaming, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign.
    const stream = decoder.encoding !== "utf-8";
    return { ok: true, text: decoder.decode(bytes, { stream }) + decoder.decode() };
  } catch {
    // The name may come from a stranger, and goes into a message.
    return { ok: false, charset: /^[\w.:-]{1,40}$/.test(charset) ? charset.toUpperCase() : "?" };
  }
}
