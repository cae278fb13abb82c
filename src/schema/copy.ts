import { copyDate } from "../engine/date-meaning";
import { isDate, isMap, isSet } from "../errors/built-ins";
import { setOwn } from "../errors/own";

const refuseChange = () => {
  throw new TypeError("saywhy: a checked value cannot be changed; unwrap gives a copy that can");
};

/** `Object.freeze` does not reach the contents of a Date, Map or Set. */
function seal(value: object): void {
  if (isDate(value) || isMap(value) || isSet(value)) {
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(value))) {
      if (/^(set|add$|delete$|clear$)/.test(name)) Object.defineProperty(value, name, { value: refuseChange });
    }
  }
  Object.freeze(value);
}

function emptyCopy(value: object): object | undefined {
  if (Array.isArray(value)) return [];
  const prototype = Object.getPrototypeOf(value);
  const above = prototype && Object.getPrototypeOf(prototype);
  if (!above) return {};
  // In any realm, the prototype of a Date, Map or Set is one step from `Object.prototype`; a subclass's is further.
  if (Object.getPrototypeOf(above)) return;
  return isDate(value) ? copyDate(value) : isMap(value) ? new Map() : isSet(value) ? new Set() : undefined;
}

/**
 * Copies plain data, so that freezing never touches the input. An instance of a class cannot be
 * copied safely and is kept. It is a loop because `unknown()` lets through any depth, and cycles.
 */
export function copyDeep(root: unknown, frozen: boolean): unknown {
  if (typeof root !== "object") return root;
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const copy = copies.get(value) ?? emptyCopy(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  for (const [original, copy] of copies) {
    if (copy instanceof Map) for (const [key, item] of original as typeof copy) copy.set(copyOf(key), copyOf(item));
    else if (copy instanceof Set) for (const item of original as typeof copy) copy.add(copyOf(item));
    else for (const [key, item] of Object.entries(original)) setOwn(copy as Record<string, unknown>, key, copyOf(item));
    if (frozen) seal(copy);
  }
  return result;
}
