import type { AnySchema } from "../../engine/types";
import { type HeaderValue, parseHeaderValue } from "../header-syntax";
import { CHARSET_FIELD, charsetIn, decodeField } from "./charset";
import { jsonField } from "./json-field";
import { malformed, type Section, splitMultipart } from "./multipart-split";
import { undoTransferEncoding } from "./transfer-encoding";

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

function headersIn(head: string): Map<string, string> {
  // Programs disagree on whether half a line break ends a line.
  if (/\r(?!\n)|(?<!\r)\n/.test(head)) throw malformed();
  const headers = new Map<string, string>();
  // A line that begins with a space continues the one before.
  for (const line of head.split(/\r\n(?![ \t])/).slice(1)) {
    const colon = line.indexOf(":");
    const name = line.slice(0, colon).trim().toLowerCase();
    // Two programs could disagree on which of two counts.
    if (colon < 1 || (headers.has(name) && name.startsWith("content-"))) throw malformed();
    headers.set(
      name,
      line
        .slice(colon + 1)
        .replaceAll("\r\n", "")
        .trim(),
    );
  }
  return headers;
}

function open(head: string, content: Uint8Array) {
  const headers = headersIn(head);
  const disposition = parseHeaderValue(headers.get("content-disposition"));
  const name = disposition.parameters.get("name");
  if (disposition.value !== "form-data" || name === undefined) throw malformed();
  return {
    name: unescapeName(name),
    fileName: fileNameOf(disposition),
    type: headers.get("content-type"),
    bytes: undoTransferEncoding(content, headers.get("content-transfer-encoding")) as Uint8Array<ArrayBuffer>,
  };
}

/** The heads of the other fields are in this charset too, so it is looked for first, among bytes. */
function namedCharset(sections: readonly Section[]): string | undefined {
  for (const { head, content } of sections) {
    const text = String.fromCharCode.apply(null, head as unknown as number[]);
    const field = text.includes(CHARSET_FIELD) ? open(text, content) : undefined;
    if (field?.name === CHARSET_FIELD) return charsetIn(field.bytes);
  }
}

/** The fields and files of a `multipart/form-data` body. The schema tells which of them to read as JSON. */
export function parseMultipart(body: Uint8Array, { parameters }: HeaderValue, schema: AnySchema): [string, unknown][] {
  const sections = splitMultipart(body, parameters.get("boundary"));
  const charset = namedCharset(sections) ?? parameters.get("charset");
  return sections.map(({ head, content }) => {
    const { name, fileName, type, bytes } = open(decodeField(head, charset), content);
    const mediaType = parseHeaderValue(type);
    const json = jsonField(schema, name, mediaType, bytes);
    if (json) return [name, json.value];
    if (fileName !== undefined) return [name, new File([bytes], fileName, { type: type ?? "text/plain" })];
    return [name, decodeField(bytes, mediaType.parameters.get("charset") ?? charset)];
  });
}
