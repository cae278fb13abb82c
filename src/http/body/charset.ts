import type { AnySchema } from "../../engine/types";
import { decodeText } from "../../input/documents/decode-text";
import { isGroup } from "../../schema/inspect";
import { schemasUnder, takesOnly } from "../fields/schemas";
import { unreadable } from "../unreadable";

/** A browser fills a hidden field of this name with the charset that it sends the form in. */
export const CHARSET_FIELD = "_charset_";

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Unlike `URLSearchParams` and `Request.formData()`, it never turns what it cannot decode into U+FFFD. */
export function decodeField(bytes: Uint8Array, charset = "utf-8"): string {
  try {
    // `decodeText` would take a field that begins with U+FEFF, or holds a NUL, for a sign of another charset.
    if (/^utf-?8$/i.test(charset)) return utf8.decode(bytes);
  } catch {
    throw unreadable("undecodable", { charset: "UTF-8" });
  }
  const decoded = decodeText(bytes, charset);
  if (!decoded.ok) throw unreadable("undecodable", { charset: decoded.charset });
  return decoded.text;
}

/** The charset that the content of a `_charset_` field names. */
export const charsetIn = (content: Uint8Array | undefined): string | undefined =>
  (content && decodeField(content).trim()) || undefined;

/** `_charset_` is about the form and is none of its data, so only a schema that asks for it gets it. */
export function withoutCharsetField<Field extends readonly [string, unknown]>(
  fields: Field[],
  schema: AnySchema,
): Field[] {
  const isUnasked = () => takesOnly([schema], isGroup) && schemasUnder([schema], CHARSET_FIELD).length === 0;
  return fields.some(([name]) => name === CHARSET_FIELD) && isUnasked()
    ? fields.filter(([name]) => name !== CHARSET_FIELD)
    : fields;
}
