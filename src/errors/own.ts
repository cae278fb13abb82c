// Keys come from strangers, so `__proto__` and `constructor` must behave like any other.

export const getOwn = <Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string | number,
): Value | undefined => (record && Object.hasOwn(record, key) ? record[key] : undefined);

export function setOwn<Value>(record: Record<string, Value>, key: string | number, value: Value) {
  try {
    if (key !== "__proto__") return (record[key] = value);
  } catch {
    // Where `Object.prototype` is frozen, assigning to a key that it has throws.
  }
  Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  return value;
}

/** Whether `value` holds fields. Class instances do; arrays, Dates, Maps and Files do not. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

export const isFile = (value: unknown): value is File => Object.prototype.toString.call(value) === "[object File]";
