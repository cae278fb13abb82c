/** The one WeakMap of this name. The ESM and CJS builds share it when both are loaded, as their modules cannot. */
export const sharedMap = <Key extends object, Value>(name: symbol): WeakMap<Key, Value> =>
  ((globalThis as Record<symbol, WeakMap<Key, Value> | undefined>)[name] ??= new WeakMap());
