import type { AnySchema } from "../../engine/types";
import { isRecord } from "../../errors/own";
import type { Content } from "../content";
import { parseHeaderValue } from "../header-syntax";
import type { BodySource, HeaderLookup, Incoming } from "../incoming";
import type { BodyOptions } from "../options";
import { tooLarge, Unreadable } from "../unreadable";
import { withoutCharsetField } from "./charset";
import { kindOf, MULTIPART, URLENCODED, unsupportedType } from "./media-types";
import { parseMultipart } from "./multipart";
import { readBytes } from "./read-bytes";
import { parseUrlencoded } from "./urlencoded";

const MAX_BYTES = 2 ** 20;
const MAX_MULTIPART_BYTES = 16 * MAX_BYTES;

/** Tells by the first byte, since a chunked body does not say beforehand. */
async function isEmpty(source: BodySource, header: HeaderLookup): Promise<boolean> {
  if ("parsed" in source) return false;
  try {
    return (await readBytes(source, header, 0)).length === 0;
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

/** Reads a body as its `Content-Type` says, or throws an `Unreadable`. */
export async function readBody(schema: AnySchema, incoming: Incoming<unknown>, options: BodyOptions): Promise<Content> {
  const { header, method } = incoming;
  // A web-standard request cannot have a body here, so no framework's does.
  if (method === "GET" || method === "HEAD") return;
  const type = parseHeaderValue(header("content-type"));
  const kind = kindOf(type.value, options);
  const max = options.maxBytes ?? (kind === MULTIPART ? MAX_MULTIPART_BYTES : MAX_BYTES);
  const charset = type.parameters.get("charset");
  const form = (fields: [string, unknown][]) => ({ fields: withoutCharsetField(fields, schema) });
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
    if (typeof parsed === "string") return form(parseUrlencoded(new TextEncoder().encode(parsed), charset));
    if (parsed instanceof FormData) return form([...parsed]);
    return isRecord(parsed) ? form(Object.entries(parsed)) : undefined;
  }

  const bytes = await readBytes(source, header, max);
  // A form of unticked boxes is sent as no bytes at all.
  if (kind === URLENCODED) return form(parseUrlencoded(bytes, charset));
  if (bytes.length === 0) return;
  return kind === MULTIPART ? form(parseMultipart(bytes, type, schema)) : { document: bytes, format: kind, charset };
}
