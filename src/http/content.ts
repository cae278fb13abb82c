import type { Result, Schema, ValidateOptions } from "../engine/types";
import { validateAsync } from "../engine/validate";
import { type Format, validateFormAsync, validateTextAsync } from "../input/index";

export type Fields = Iterable<readonly [string, unknown]> | Record<string, unknown>;

/** A part of a request, ready for its schema. */
export type Content =
  | { readonly fields: Fields }
  | { readonly document: string | Uint8Array; readonly format: Format; readonly charset?: string | undefined }
  /** A document that the framework has decoded. */
  | { readonly decoded: unknown; readonly format: Format }
  /** Nothing was sent. */
  | undefined;

export function checkContent(
  schema: Schema,
  content: Content,
  options: ValidateOptions,
  locale?: string,
): Promise<Result> {
  if (!content) return validateAsync(schema, undefined, options);
  if ("fields" in content) return validateFormAsync(schema, content.fields, { ...options, locale });
  if ("decoded" in content) {
    return validateTextAsync(schema, "", { ...content.format, decode: () => content.decoded }, options);
  }
  return validateTextAsync(schema, content.document, content.format, { ...options, charset: content.charset });
}
