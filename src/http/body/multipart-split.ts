import { unreadable } from "../unreadable";
import { MULTIPART } from "./media-types";
import { MAX_FIELDS } from "./urlencoded";

const MAX_HEAD_BYTES = 8192;
const [CR, LF, DASH, SPACE, TAB] = [0x0d, 0x0a, 0x2d, 0x20, 0x09];
const BLANK_LINE = /* @__PURE__ */ Uint8Array.of(CR, LF, CR, LF);

export const malformed = () => unreadable("malformed", { format: MULTIPART });

function standsAt(bytes: Uint8Array, wanted: Uint8Array, start: number): boolean {
  for (let index = 0; index < wanted.length; index++) if (bytes[start + index] !== wanted[index]) return false;
  return true;
}

/** It takes linear time, because what is wanted begins with CR and a boundary cannot hold another. */
function find(bytes: Uint8Array, wanted: Uint8Array, from: number): number {
  for (let index = from; index < bytes.length; index++) {
    if (bytes[index] === CR && standsAt(bytes, wanted, index)) return index;
  }
  return -1;
}

/** What stands between two boundaries, not yet decoded. */
export interface Section {
  readonly head: Uint8Array;
  readonly content: Uint8Array;
}

/** `bytes` begins with the line break that ends its boundary. */
function sectionOf(bytes: Uint8Array): Section {
  const headEnd = find(bytes.subarray(0, MAX_HEAD_BYTES), BLANK_LINE, 0);
  if (headEnd < 0) throw malformed();
  return { head: bytes.subarray(0, headEnd), content: bytes.subarray(headEnd + BLANK_LINE.length) };
}

export function splitMultipart(bytes: Uint8Array, boundary = ""): Section[] {
  if (!/^[ -~]{1,200}$/.test(boundary)) throw malformed();
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
  // The first boundary needs no line break before it.
  let at = standsAt(bytes, delimiter.subarray(2), 0) ? -2 : find(bytes, delimiter, 0);
  if (at === -1) throw malformed();

  const sections: Section[] = [];
  for (let count = 0; count <= MAX_FIELDS; count++) {
    let start = at + delimiter.length;
    if (bytes[start] === DASH && bytes[start + 1] === DASH) return sections;
    while (bytes[start] === SPACE || bytes[start] === TAB) start++;
    at = find(bytes, delimiter, start);
    if (at < 0) throw unreadable("incomplete");
    if (bytes[start] !== CR || bytes[start + 1] !== LF) throw malformed();
    sections.push(sectionOf(bytes.subarray(start, at)));
  }
  throw unreadable("too-complex");
}
