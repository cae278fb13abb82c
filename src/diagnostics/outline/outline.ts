/** What a schema of any sort says about the names in a file, and about its secrets. */
export interface Outline {
  isSecret?: boolean;
  /** Others that the same value may meet: what a wrapper wraps, the options of a union. */
  same?: readonly Outline[];
  keys?: ReadonlyMap<string, Outline>;
  /** For the values of keys that it does not name. */
  others?: readonly Outline[];
  /** For the first items of a list, by position. */
  leading?: readonly Outline[];
  /** For the rest of the items. */
  items?: readonly Outline[];
  /** The only values that it takes. */
  options?: readonly unknown[];
}

/** Outlines `root` and all that `describe` asks for, each once. Schemas can be recursive, and deeper than the stack. */
export function outlineAll<Part>(root: Part, describe: (part: Part, outlineOf: (part: Part) => Outline) => Outline) {
  const outlines = new Map<Part, Outline>();
  const outlineOf = (part: Part): Outline => outlines.get(part) ?? outlines.set(part, {}).get(part)!;
  const outline = outlineOf(root);
  for (const [part, empty] of outlines) Object.assign(empty, describe(part, outlineOf));
  return outline;
}

/** These and all that the same value may meet, leaving out each that does not `fit` with all that is behind it. */
export function opened(outlines: readonly Outline[], fits: (outline: Outline) => boolean = () => true): Outline[] {
  const all = new Set(outlines.filter(fits));
  for (const { same = [] } of all) for (const other of same) if (fits(other)) all.add(other);
  return [...all];
}

/** The outlines for one child of a value, given the opened ones of the value. */
export const outlinesAt = (outlines: readonly Outline[], step: string | number): Outline[] =>
  opened(
    outlines.flatMap(({ keys, others, leading, items }) =>
      typeof step === "number" ? (leading?.[step] ?? items ?? []) : (keys?.get(step) ?? others ?? []),
    ),
  );

export const keysOf = (outlines: readonly Outline[]): Set<string> =>
  new Set(outlines.flatMap(({ keys }) => [...(keys?.keys() ?? [])]));
