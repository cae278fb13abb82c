import type { BodySource, HeaderLookup } from "../incoming";
import { tooLarge, Unreadable, unreadable } from "../unreadable";

/** The content codings that every runtime can undo. */
export const CODINGS = ["gzip", "deflate", "identity"];

/**
 * For how long the rest of a refused body is read and thrown away. Closing a connection while the
 * caller is still sending can lose the reply, and leaving the rest unread blocks the next request.
 */
export const DISCARD_FOR_MS = 5000;

/** Not every runtime can iterate a stream. One that is left early is unlocked, for the server to deal with. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.releaseLock();
  }
}

/** Joins chunks as they come, since a list of one-byte chunks would take far more memory than `max`. */
async function collect(chunks: AsyncIterable<Uint8Array>, max: number, ifBroken: Unreadable) {
  let bytes = new Uint8Array();
  let length = 0;
  try {
    for await (const chunk of chunks) {
      const needed = length + chunk.length;
      if (needed > max) throw tooLarge(max);
      if (needed > bytes.length) {
        const larger = new Uint8Array(Math.min(max, Math.max(needed, length * 2)));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, length);
      length = needed;
    }
  } catch (error) {
    throw error instanceof Unreadable ? error : ifBroken;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

async function inflate(bytes: Uint8Array, coding: "gzip" | "deflate", max: number): Promise<Uint8Array> {
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new DecompressionStream(coding));
  try {
    return await collect(chunksOf(stream), max, unreadable("malformed", { format: coding }));
  } finally {
    stream.cancel().catch(() => {});
  }
}

/** Whether the bytes begin as gzip or zlib data does. */
const looksCompressed = ([first = 0, second = 0]: Uint8Array) =>
  (first === 0x1f && second === 0x8b) || ((first & 0x8f) === 8 && (first * 256 + second) % 31 === 0);

/** The bytes of a body, with its content coding undone. `max` bounds them both before and after that. */
export async function readBytes(
  source: Exclude<BodySource, { parsed: unknown }>,
  header: HeaderLookup,
  max: number,
): Promise<Uint8Array> {
  const coding = header("content-encoding")?.trim().toLowerCase().replace(/^x-/, "") || "identity";
  const isCompressed = coding === "gzip" || coding === "deflate";
  const declared = Number(header("content-length"));
  const isHeld = "bytes" in source;
  // Some frameworks undo the coding themselves, and leave the headers as they were.
  const isAsSent = isHeld ? source.bytes.length === declared : !source.isReplaced;
  if (isAsSent && !CODINGS.includes(coding)) throw unreadable("unsupported-media-type", { types: CODINGS });
  if (declared > max || (isHeld && source.bytes.length > max)) throw tooLarge(max);

  const bytes = isHeld ? source.bytes : await collect(source.chunks, max, unreadable("incomplete"));
  if (isAsSent && bytes.length < declared) throw unreadable("incomplete");
  if (!isHeld) source.keep?.(bytes as Uint8Array<ArrayBuffer>);
  return isCompressed && looksCompressed(bytes) ? inflate(bytes, coding, max) : bytes;
}
