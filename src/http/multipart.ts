import { type HeaderValue, parseHeaderValue } from "./header-value";
import { MULTIPART } from "./media-types";
import { refusal } from "./refusal";
import { decodeField, MAX_FIELDS } from "./urlencoded";

const MAX_HEAD_BYTES = 8192;
const [CR, LF, DASH, SPACE, TAB] = [0x0d, 0x0a, 0x2d, 0x20, 0x09];
const BLANK_LINE = /* @__PURE__ */ Uint8Array.of(CR, LF, CR, LF);

const malformed = () => refusal("malformed", { format: MULTIPART });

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

/** Browsers escape these three in a name, and nothing else. */
const unescapeName = (name: string) => name.replace(/%(?:22|0D|0A)/g, decodeURIComponent);

function fileNameOf({ parameters }: HeaderValue): string | undefined {
  const extended = /^utf-8'[^']*'(.*)/i.exec(parameters.get("filename*") ?? "")?.[1];
  const plain = parameters.get("filename");
  try {
    const name = extended === undefined ? plain && unescapeName(plain) : decodeURIComponent(extended);
    // RFC 7578 forbids using the folders that a sender puts before the name.
    return name?.split(/[/\\]/).pop();
  } catch {
    throw malformed();
  }
}

/** `part` begins with the line break that ends its boundary. */
function addPart(form: FormData, part: Uint8Array, charset: string | undefined): void {
  const headEnd = find(part.subarray(0, MAX_HEAD_BYTES), BLANK_LINE, 0);
  if (headEnd < 0) throw malformed();
  const lines = decodeField(part.subarray(0, headEnd), charset).split("\r\n");
  const header = (start: string) => lines.find((line) => line.toLowerCase().startsWith(start))?.slice(start.length);
  const disposition = parseHeaderValue(header("content-disposition:"));
  const name = disposition.parameters.get("name");
  if (disposition.value !== "form-data" || name === undefined) throw malformed();

  const content = part.subarray(headEnd + BLANK_LINE.length) as Uint8Array<ArrayBuffer>;
  const type = header("content-type:")?.trim();
  const fileName = fileNameOf(disposition);
  form.append(
    unescapeName(name),
    fileName === undefined
      ? decodeField(content, parseHeaderValue(type).parameters.get("charset") ?? charset)
      : new File([content], fileName, { type: type ?? "text/plain" }),
  );
}

/** The fields and files of a `multipart/form-data` body. */
export function parseMultipart(bytes: Uint8Array, { parameters }: HeaderValue): FormData {
  const boundary = parameters.get("boundary") ?? "";
  if (!/^[ -~]{1,200}$/.test(boundary)) throw malformed();
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`);
  // The first boundary needs no line break before it.
  let at = standsAt(bytes, delimiter.subarray(2), 0) ? -2 : find(bytes, delimiter, 0);
  if (at === -1) throw malformed();

  const form = new FormData();
  for (let count = 0; count <= MAX_FIELDS; count++) {
    let start = at + delimiter.length;
    if (bytes[start] === DASH && bytes[start + 1] === DASH) return form;
    while (bytes[start] === SPACE || bytes[start] === TAB) start++;
    at = find(bytes, delimiter, start);
    if (at < 0) throw refusal("incomplete");
    if (bytes[start] !== CR || bytes[start + 1] !== LF) throw malformed();
    addPart(form, bytes.subarray(start, at), parameters.get("charset"));
  }
  throw refusal("too-complex");
}
