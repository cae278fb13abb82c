import { unreadable } from "../unreadable";
import { malformed } from "./multipart-split";
import { hexByteAt } from "./urlencoded";

const [CR, LF, EQUALS, SPACE, TAB] = [0x0d, 0x0a, 0x3d, 0x20, 0x09];

function fromBase64(bytes: Uint8Array): Uint8Array {
  try {
    const text = atob(new TextDecoder().decode(bytes));
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  } catch {
    throw unreadable("malformed", { format: "base64" });
  }
}

function fromQuotedPrintable(bytes: Uint8Array): Uint8Array {
  const decoded = new Uint8Array(bytes.length);
  let length = 0;
  for (let start = 0, lineEnd = 0; start < bytes.length; start = lineEnd += 2) {
    while (lineEnd < bytes.length && (bytes[lineEnd] !== CR || bytes[lineEnd + 1] !== LF)) lineEnd++;
    // RFC 2045: space at the end of a line was added in transit, and `=` there joins the line to the next.
    let end = lineEnd;
    while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    const isJoined = bytes[end - 1] === EQUALS;
    for (let index = start; index < (isJoined ? end - 1 : end); index += bytes[index] === EQUALS ? 3 : 1) {
      const byte = bytes[index] === EQUALS ? hexByteAt(bytes, index + 1) : bytes[index]!;
      if (Number.isNaN(byte)) throw unreadable("malformed", { format: "quoted-printable" });
      decoded[length++] = byte;
    }
    if (isJoined || lineEnd === bytes.length) continue;
    decoded[length++] = CR;
    decoded[length++] = LF;
  }
  return decoded.subarray(0, length);
}

/** Undoes a `Content-Transfer-Encoding`. No browser sends one, but clients that are built on a mail library do. */
export function undoTransferEncoding(bytes: Uint8Array, encoding = "binary"): Uint8Array {
  const name = encoding.toLowerCase();
  if (name === "base64") return fromBase64(bytes);
  if (name === "quoted-printable") return fromQuotedPrintable(bytes);
  if (name === "binary" || name === "8bit" || name === "7bit") return bytes;
  throw malformed();
}
