// `instanceof` misses a value from another realm (an iframe, `vm`, Jest) and is fooled by a bare prototype.

/** Whether `value` says that it is of this class. That is enough where a false claim can do no harm. */
export const hasTag = (value: unknown, name: string) => Object.prototype.toString.call(value) === `[object ${name}]`;

/** Whether `value` claims to be of the class, and `probe` bears that out without throwing. */
function isGenuine<Value>(value: unknown, of: abstract new () => Value, probe: (value: Value) => unknown): boolean {
  if (typeof value !== "object" || !(value instanceof of || hasTag(value, of.name))) return false;
  try {
    return typeof probe(value as Value) === "number";
  } catch {
    return false;
  }
}

/** Whether `value` is a Date of any realm, valid or not. */
export const isDate = (value: unknown): value is Date =>
  isGenuine(value, Date, (date) => Date.prototype.getTime.call(date));

// Asked through the value's own members, because the built-in methods refuse a proxy such as Vue's `reactive`.
const sizeOf = (collection: ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>) =>
  collection.keys() && collection[Symbol.iterator]() && collection.size;

/** Whether `value` is a Set of any realm, or a proxy that works as one. */
export const isSet = (value: unknown): value is Set<unknown> => isGenuine<Set<unknown>>(value, Set, sizeOf);

/** Whether `value` is a Map of any realm, or a proxy that works as one. */
export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  isGenuine<Map<unknown, unknown>>(value, Map, sizeOf);
