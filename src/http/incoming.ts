export type HeaderLookup = (name: string) => string | undefined;

export type BodySource =
  /** Nobody has read it. `keep` gets the bytes, for whoever wants them next. */
  | {
      readonly chunks: AsyncIterable<Uint8Array>;
      readonly keep?: (bytes: Uint8Array<ArrayBuffer>) => void;
      /** A hook has replaced the stream, so the headers no longer tell its length or coding. */
      readonly isReplaced?: boolean;
    }
  /** The framework has read it. */
  | { readonly bytes: Uint8Array }
  /** The framework has parsed it too. */
  | { readonly parsed: unknown };

/** A request of any framework, as far as a reply needs it. */
export interface Caller<Source> {
  /** What the user's callbacks get. */
  readonly source: Source;
  /** Takes a name in lower case. */
  readonly header: HeaderLookup;
}

/** A request of any framework. */
export interface Incoming<Source> extends Caller<Source> {
  readonly method: string;
  readonly url: string;
  readonly params: unknown;
  readonly signal: AbortSignal;
  headerNames(): Iterable<string>;
  body(): BodySource | undefined | Promise<BodySource | undefined>;
}
