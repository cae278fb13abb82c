import { isDate, isMap, isSet } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";

/** Anything deeper, and a cycle, is equal only to itself. */
const MAX_DEPTH = 500;

/**
 * Makes a function that gives equal JSON values the same number, whatever the order of their keys.
 * Each object is described once, by the numbers of its parts, so the time is linear.
 */
export function numbering(): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const byDescription = new Map<string, number>();
  let count = 0;

  function describe(value: unknown, depth: number): string | undefined {
    const each = (part: unknown) => numberOf(part, depth + 1);
    if (isDate(value)) return `date ${value.getTime()}`;
    if (Array.isArray(value)) return `list ${value.map(each)}`;
    if (isSet(value)) return `set ${[...value].map(each).sort()}`;
    if (isMap(value)) return `map ${[...value].map(each).sort()}`;
    if (!isRecord(value)) return;
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    // An instance without visible fields may keep its state in private.
    if (keys.length === 0 && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)) return;
    return `record ${keys.sort().map((key) => `${each(key)}:${each(value[key])}`)}`;
  }

  function numberOf(value: unknown, depth: number): number {
    const known = byIdentity.get(value);
    if (known !== undefined) return known;
    const fresh = count++;
    byIdentity.set(value, fresh);
    const description = typeof value === "object" && value && depth < MAX_DEPTH ? describe(value, depth) : undefined;
    if (description === undefined) return fresh;
    const number = byDescription.get(description) ?? fresh;
    byDescription.set(description, number);
    byIdentity.set(value, number);
    return number;
  }
  return (value) => numberOf(value, 0);
}

/** Whether some candidate has the same JSON value as `value`. */
export function isAmong(value: unknown, candidates: readonly unknown[]): boolean {
  if (typeof value !== "object" || value === null) return candidates.includes(value);
  const numberOf = numbering();
  const wanted = numberOf(value);
  return candidates.some((candidate) => numberOf(candidate) === wanted);
}
