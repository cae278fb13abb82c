import { isRecord } from "../errors/own";
import type { Format } from "../input/index";
import { parseHeaderValue } from "./header-value";
import { kindOf, MULTIPART, URLENCODED, unsupportedType } from "./media-types";
import { parseMultipart } from "./multipart";
import { readBytes } from "./read-bytes";
import { Refusal, tooLarge } from "./refusal";
import type { BodyOptions, BodySource, HeaderReader, Incoming } from "./types";
import { parseUrlencoded } from "./urlencoded";

const MAX_BYTES = 2 ** 20;
const MAX_MULTIPART_BYTES = 16 * MAX_BYTES;

export type Fields = FormData | URLSearchParams | Record<string, unknown>;

/** A part of a request, ready for its schema. */
export type Content =
  | { readonly fields: Fields }
  | { readonly document: string | Uint8Array; readonly format: Format; readonly charset?: string | undefined }
  /** A document that the framework has decoded. */
  | { readonly decoded: unknown; readonly format: Format }
  /** Nothing was sent. */
  | undefined;

/** Tells by the first byte, since a chunked body does not say beforehand. */
async function isEmpty(source: BodySource, header: HeaderReader): Promise<boolean> {
  if ("parsed" in source) return false;
  try {
    return (await readBytes(source, header, 0)).length === 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Reads a body as its `Content-Type` says, or throws a `Refusal`. */
export async function readBody(incoming: Incoming<unknown>, options: BodyOptions): Promise<Content> {
  const { header, method } = incoming;
  // A web-standard request cannot have a body here, so no framework's does.
  if (method === "GET" || method === "HEAD") return;
  const type = parseHeaderValue(header("content-type"));
  const kind = kindOf(type.value, options);
  const max = options.maxBytes ?? (kind === MULTIPART ? MAX_MULTIPART_BYTES : MAX_BYTES);
  const charset = type.parameters.get("charset");
  const source = (await incoming.body()) ?? { bytes: new Uint8Array() };
  if (!kind) {
    if (await isEmpty(source, header)) return;
    throw unsupportedType(options);
  }

  if ("parsed" in source) {
    const { parsed } = source;
    if (Number(header("content-length")) > max) throw tooLarge(max);
    if (typeof kind !== "string") {
      const isText = typeof parsed === "string" && !type.value.endsWith("json");
      return isText ? { document: parsed, format: kind } : { decoded: parsed, format: kind };
    }
    if (typeof parsed === "string") return { fields: parseUrlencoded(new TextEncoder().encode(parsed), charset) };
    return parsed instanceof FormData || isRecord(parsed) ? { fields: parsed } : undefined;
  }

  const bytes = await readBytes(source, header, max);
  // A form of unticked boxes is sent as no bytes at all.
  if (kind === URLENCODED) return { fields: parseUrlencoded(bytes, charset) };
  if (bytes.length === 0) return;
  return kind === MULTIPART ? { fields: parseMultipart(bytes, type) } : { document: bytes, format: kind, charset };
}
