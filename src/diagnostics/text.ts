import { decodeText } from "../input/documents/decode-text";
import { bytesOf, type DocumentSource } from "../input/documents/document";
import type { Format } from "../input/documents/format";
import { type Lines, linesOf, type Position } from "./frame/lines";

const REPLACEMENT = "\uFFFD";

/** The offset of the first replacement character that stands for bad bytes, and is not in the file itself. */
function firstReplaced(text: string, bytes: Uint8Array, encoding: string): number {
  if (encoding !== "utf-8") return text.indexOf(REPLACEMENT);
  const again = new TextEncoder().encode(text);
  const differing = again.findIndex((byte, index) => byte !== bytes[index]);
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(again.subarray(0, differing), { stream: true }).length;
}

/** A document's lines, as `validateText` read them. Where it could not, `undecodable` is the first bad character. */
export function textOf(
  source: DocumentSource,
  format: Format,
  charset?: string,
): { lines?: Lines; undecodable?: Position } {
  if (format.binary) return {};
  if (typeof source === "string") return { lines: linesOf(source) };
  const bytes = bytesOf(source);
  const decoded = decodeText(bytes, charset || format.declaredCharset?.(bytes));
  if (decoded.ok) return { lines: linesOf(decoded.text) };
  try {
    const decoder = new TextDecoder(decoded.charset.replace(/^(US-)?ASCII$/, "UTF-8"), { ignoreBOM: true });
    const text = decoder.decode(bytes);
    const before = linesOf(text.slice(0, firstReplaced(text, bytes, decoder.encoding)));
    return { lines: linesOf(text), undecodable: before.positionOf(before.text.length) };
  } catch {
    // No decoder knows this charset, so there is nothing to show.
    return {};
  }
}
