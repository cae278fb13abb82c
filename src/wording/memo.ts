const MAX_ENTRIES = 500;
const MAX_KEY_LENGTH = 200;

/** Gives what `make` gave for this key before. It forgets all when full, because keys can come from strangers. */
export function remember<Value>(memo: Map<string, Value>, key: string, make: () => Value): Value {
  let value = memo.get(key);
  if (value === undefined) {
    value = make();
    if (memo.size >= MAX_ENTRIES) memo.clear();
    if (key.length <= MAX_KEY_LENGTH) memo.set(key, value);
  }
  return value;
}
