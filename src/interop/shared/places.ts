import { isMap, isSet } from "../../errors/built-ins";
import { getOwn } from "../../errors/own";
import type { Path } from "../../errors/path";

// From another library's path to ours, and to the value that was submitted there.

/** Stands for a value that cannot be known. */
export const UNSEEN: unique symbol = /* @__PURE__ */ Symbol();

/** The submitted value at `path`. It is unseen if there is no input, or if the path is into a transformed value. */
export function valueAt(input: unknown, path: Path): unknown {
  let value: unknown = input === undefined ? UNSEEN : input;
  for (const step of path) value = childOf(value, step);
  return value;
}

export function childOf(parent: unknown, step: string | number): unknown {
  if (typeof parent !== "object" || !parent) return UNSEEN;
  const own = getOwn(parent as Record<string, unknown>, step);
  if (own !== undefined) return own;
  if (isMap(parent)) return parent.has(step) ? parent.get(step) : UNSEEN;
  return isSet(parent) || (step in parent && !(step in Object.prototype) && !Object.hasOwn(parent, step))
    ? UNSEEN
    : undefined;
}

/** A key of another library's path as a step of ours. The input, where it is seen, tells an index from a key. */
export function toStep(key: unknown, parent: unknown): string | number {
  if (typeof key === "symbol") return key.description ?? "";
  if (typeof key === "number") {
    const isPosition = Array.isArray(parent) ? key >= 0 : parent === UNSEEN || isSet(parent);
    return isPosition ? key : `${key}`;
  }
  return Array.isArray(parent) && /^(0|[1-9]\d*)$/.test(`${key}`) ? Number(key) : `${key}`;
}

/** A path, and the value that was submitted there. */
export interface Spot {
  readonly path: Path;
  readonly value: unknown;
}

export const rootSpot = (input: unknown): Spot => ({ path: [], value: input === undefined ? UNSEEN : input });

/** The spot that another library's `keys` lead to. */
export function spotBelow(base: Spot, keys: Iterable<unknown>): Spot {
  const path = base.path.slice();
  let { value } = base;
  for (const key of keys) {
    const step = toStep(key, value);
    path.push(step);
    value = childOf(value, step);
  }
  return { path, value };
}
