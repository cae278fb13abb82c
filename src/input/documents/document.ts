import { schemaIssue } from "../../engine/define";
import type { AnySchema, OptionsArgument, Result, ResultOf, Schema, ValidateOptions } from "../../engine/types";
import { type AsyncOptions, execute, MAX_DEPTH } from "../../engine/validate";
import { demand } from "../../errors/mistake";
import { errorAt } from "../../errors/tree";
import { json, parseJson } from "../formats/json";
import { textReader } from "../forms/text-reader";
import { readingOf, type ZoneOption } from "../typed/reading";
import { MAX_NESTING } from "./containers";
import { decodeText } from "./decode-text";
import { type Fault, fault, faultIn } from "./fault";
import type { Format } from "./format";
import { needsReader, valueReader } from "./value-reader";

/** What `validateText` takes beside the options of `validate`. */
export interface TextOptions extends ZoneOption {
  /** Of bytes, as a Content-Type header declares it. A byte-order mark wins. Default: UTF-8. */
  readonly charset?: string | undefined;
}

/** A document as it is given: text or bytes. */
export type DocumentSource = string | ArrayBuffer | ArrayBufferView;
type Options = ValidateOptions & TextOptions;

export const bytesOf = (source: Exclude<DocumentSource, string>): Uint8Array =>
  ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);

export function demandDocument(source: DocumentSource, format: Format): void {
  demand(typeof format?.decode === "function" && format.mediaTypes, "expected a format, such as json");
  demand(typeof source === "string" || typeof source?.byteLength === "number", "a document must be text or bytes");
}

/** The document as its format takes it: text or bytes. */
function contentOf(source: DocumentSource, format: Format, charset: string | undefined): string | Uint8Array {
  if (typeof source === "string")
    return format.binary ? new TextEncoder().encode(source) : source.replace(/^\uFEFF/, "");
  const bytes = bytesOf(source);
  if (format.binary ?? !format.mediaTypes[0]?.startsWith("text/")) return bytes;
  const decoded = decodeText(bytes, charset || format.declaredCharset?.(bytes));
  if (!decoded.ok) throw fault("undecodable", [], { charset: decoded.charset });
  return decoded.text;
}

/** The result for a document that could not be read or written. */
export function failedBy({ code, path, params }: Fault, schema: AnySchema, format: Format, options?: Options): Result {
  if (code === "malformed") params = { format: format.name ?? format.mediaTypes[0], ...params };
  if (code === "too-deep") params = { max: Math.min(options?.maxDepth ?? MAX_DEPTH, MAX_NESTING) };
  return { ok: false, errors: errorAt(path, schemaIssue(path.length ? [] : schema.rules, code, params)) };
}

function check(
  schema: AnySchema,
  source: DocumentSource,
  format: Format,
  options: Options | undefined,
  async: boolean,
) {
  demandDocument(source, format);
  const reading = readingOf(false, options?.timeZone);
  let document: { value: unknown; isPlain?: boolean };
  try {
    const content = contentOf(source, format, options?.charset);
    document = format === json ? parseJson(content as string) : { value: format.decode(content) };
  } catch (thrown) {
    // A parser's own message may quote the input, so it is never passed on.
    return failedBy(faultIn(thrown) ?? { code: "malformed", path: [] }, schema, format, options);
  }
  // Without a reader, a compiled schema takes its fast path.
  if (document.isPlain && !needsReader(schema)) return execute(schema, document.value, options, async);
  return execute(schema, document.value, options, async, (format.untyped ? textReader : valueReader)(reading));
}

/**
 * Decodes a document, then validates it. One that does not parse is the root issue `malformed`.
 *
 * @example validateText(Config, await readFile("config.yaml"), yaml)
 */
export function validateText<Of extends Schema>(
  schema: Of,
  source: DocumentSource,
  format: Format,
  options?: ValidateOptions & TextOptions,
): ResultOf<Of>;
export function validateText<Of extends AnySchema>(
  schema: Of,
  source: DocumentSource,
  format: Format,
  ...options: OptionsArgument<Of, TextOptions>
): ResultOf<Of>;
export function validateText(schema: AnySchema, source: DocumentSource, format: Format, options?: Options): unknown {
  return check(schema, source, format, options, false);
}

/** `validateText`, for a schema that may have async rules. */
export function validateTextAsync<Of extends Schema>(
  schema: Of,
  source: DocumentSource,
  format: Format,
  options?: ValidateOptions & TextOptions & AsyncOptions,
): Promise<ResultOf<Of>>;
export function validateTextAsync<Of extends AnySchema>(
  schema: Of,
  source: DocumentSource,
  format: Format,
  ...options: OptionsArgument<Of, TextOptions & AsyncOptions>
): Promise<ResultOf<Of>>;
export async function validateTextAsync(
  schema: AnySchema,
  source: DocumentSource,
  format: Format,
  options?: Options,
): Promise<unknown> {
  options?.signal?.throwIfAborted();
  return check(schema, source, format, options, true);
}
