/** A stretch of text, as `text.slice(start, end)` takes it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a value is written, with its quotes or brackets. One that holds others has `entries` or `items`. */
export interface Located extends Span {
  /** In the order of the text, with every repeat of a key. */
  readonly entries?: readonly LocatedEntry[] | undefined;
  readonly items?: readonly Located[] | undefined;
  /** On a reference, such as a YAML alias: the value that it stands for. */
  readonly target?: Located | undefined;
  /** Values whose entries count as this one's unless it has its own, as after YAML's `<<`. */
  readonly merged?: readonly Located[] | undefined;
}

/** A key and its value. The span is the key's. */
export interface LocatedEntry extends Span {
  readonly key: string;
  readonly value: Located;
}
