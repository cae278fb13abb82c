/** A Set that still yields every item of the list, so that after a duplicate errors keep their positions. */
export const setOf = (items: readonly unknown[]): Set<unknown> =>
  Object.assign(new Set(items), { [Symbol.iterator]: () => items.values() });
