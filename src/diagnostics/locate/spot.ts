import { TEXT_KEY } from "../../input/documents/elements";
import type { Located, LocatedEntry, Span } from "../../input/documents/located";

/** What a path leads to in the text. */
export interface Spot {
  /** Where the value is written, which for an alias is elsewhere. */
  readonly value: Located;
  readonly key?: Span | undefined;
  /** Every entry with that key. In XML they are the items of a list. */
  readonly namesakes?: readonly LocatedEntry[] | undefined;
  /** The first alias on the way. */
  readonly alias?: Span | undefined;
}

type Named = Pick<Spot, "alias"> & { readonly namesakes: LocatedEntry[] };

const indexes = new WeakMap<Located, Map<string, Named>>();

/** A value's entries by key, with the merged ones that it does not override. */
export function entriesOf(value: Located): ReadonlyMap<string, Named> {
  if (indexes.has(value)) return indexes.get(value)!;
  const index = new Map<string, Named>();
  const seen = new Set<Located>();
  function add(from: Located, alias: Span | undefined): void {
    if (seen.size === seen.add(from).size) return;
    for (const entry of from.entries ?? []) {
      const known = index.get(entry.key);
      if (!known) index.set(entry.key, { namesakes: [entry], alias });
      else if (from === value) known.namesakes.push(entry);
    }
    if (from.target) add(from.target, alias ?? from);
    for (const other of from.merged ?? (from === value ? [] : (from.items ?? []))) add(other, alias);
  }
  add(value, undefined);
  indexes.set(value, index);
  return index;
}

export const isScalar = ({ entries, items }: Located): boolean => !entries && !items;

export const spotOf = (value: Located, more: Omit<Spot, "value"> = {}): Spot =>
  value.target ? spotOf(value.target, { ...more, alias: more.alias ?? value }) : { ...more, value };

/** The place of a key. Of equal ones it is the last, whose value a lenient parser keeps. */
export function spotOfKey(parent: Spot, key: string): Spot | undefined {
  const { namesakes, alias } = entriesOf(parent.value).get(key) ?? {};
  const entry = namesakes?.at(-1);
  if (entry) return spotOf(entry.value, { key: entry, namesakes, alias: parent.alias ?? alias });
  return key === TEXT_KEY && isScalar(parent.value) ? parent : undefined;
}

export function spotOfItem({ value, alias }: Spot, index: number): Spot | undefined {
  const item = value.items?.[index];
  return item && spotOf(item, { alias });
}

/** In XML a list is a repeated element, a single one, or one that wraps the items. This mirrors `listIn`. */
export function spotOfElement(parent: Spot, index: number, isItemKey: (key: string) => boolean): Spot | undefined {
  let elements = parent.namesakes ?? [];
  if (elements.length < 2) {
    const entries = entriesOf(parent.value);
    const [only] = entries;
    if (!only || entries.size > 1 || isItemKey(only[0])) return index ? undefined : parent;
    elements = only[1].namesakes;
  }
  const element = elements[index];
  return element && { value: element.value, key: element };
}
