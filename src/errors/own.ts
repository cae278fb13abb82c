// Keys come from strangers, so `__proto__` and `constructor` must behave like any other.

export const getOwn = <Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string | number,
): Value | undefined => (record && Object.hasOwn(record, key) ? record[key] : undefined);

export function setOwn<Value>(record: Record<string, Value>, key: string | number, value: Value) {
  if (key === "__proto__") {
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    record[key] = value;
  }
  return value;
}

/** Whether `value` holds fields. Class instances do; arrays, Dates, Maps and Files do not. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

export const isFile = (value: unknown): value is File => Object.prototype.toString.call(value) === "[object File]";

/**
 * What a built-in method gives for `value`, or undefined if `value` is not of its class. Unlike
 * `instanceof`, this knows an instance from another realm, and is not fooled by a prototype.
 */
export function callOn(value: unknown, method: (...none: never) => unknown): unknown {
  try {
    return typeof value === "object" && value ? Reflect.apply(method, value, []) : undefined;
  } catch {}
}
