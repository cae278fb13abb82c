import type { Located } from "./located";

/** A kind of document. `Encoded` is what it is made of: text or bytes. */
export interface Format<Encoded extends string | Uint8Array = string | Uint8Array> {
  /** In lower case, the preferred one first. */
  readonly mediaTypes: readonly string[];
  /** Gives the document's value. Whatever it throws is reported as `malformed`, without its message. */
  decode(document: Encoded): unknown;
  /** Writes a valid value. */
  encode?(value: unknown): Encoded;
  /** What messages call it, such as "JSON". Default: the first media type. */
  readonly name?: string;
  /** Of its files, each with its dot. */
  readonly extensions?: readonly string[];
  /** Whether `decode` takes bytes. Unless set, it gets text for a `text/` media type, and otherwise what was given. */
  readonly binary?: boolean;
  /** All its values are text, as in XML or CSV, so the schema decides how they are read. */
  readonly untyped?: boolean;
  /** The charset that a document names for itself. */
  declaredCharset?(bytes: Uint8Array): string | undefined;
  /** Where each value of a text is written. Only `diagnose` calls it, with LF line ends. */
  locate?(text: string): Located | undefined;
  /** @internal Its parser, which is an optional peer, for `diagnose` to find the places with. */
  readonly "~parser"?: unknown;
}

/** A format that `stringify` can write. */
export interface WritableFormat<Encoded extends string | Uint8Array = string | Uint8Array> extends Format<Encoded> {
  encode(value: unknown): Encoded;
}
