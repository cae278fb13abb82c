import { getOwn, setOwn } from "../../errors/own";
import { remember } from "../../wording/memo";
import { MAX_NESTING } from "../documents/containers";
import { isFileList } from "./blanks";

type Group = Record<string, unknown>;

/** Lists that stand for a name used both for a value and for a group, as in `a=1&a[b]=2`. */
export const clashes: WeakSet<object> = /* @__PURE__ */ new WeakSet();

const STEP = /(?:^(?!\.)|(?!^)\.)([^.[\]]+)|\[("(?:[^"\\]|\\.)*")\]|(?!^)\[([^[\]]*)\]/y;

function splitName(name: string): string[] {
  const steps: string[] = [];
  STEP.lastIndex = 0;
  try {
    do {
      const match = STEP.exec(name);
      if (!match || steps.length > MAX_NESTING) return [name];
      steps.push(match[2] ? JSON.parse(match[2]) : (match[1] ?? match[3]));
    } while (STEP.lastIndex < name.length);
  } catch {
    return [name];
  }
  return steps;
}

/** A form sends the same names every time. */
const splitNames = /* @__PURE__ */ new Map<string, readonly string[]>();

/** The steps of `rows[0].qty`. A name that is no path is one step. */
export const stepsOf = (name: string): readonly string[] => remember(splitNames, name, () => splitName(name));

export type Field = readonly [name: string, value: unknown];

/**
 * Nests fields by their names. A name sent twice gives a list. Indexes stay keys, since only the
 * schema knows a list from a record, and so that a huge index costs nothing.
 */
export function nestFields(fields: readonly Field[], isOneKey: (name: string, value: unknown) => boolean): Group {
  const root: Group = {};
  // Only what is made here may be added to: the rest is the caller's.
  const made = new Set<unknown>();
  const groupInClash = new Map<unknown, Group>();

  function listAt(group: Group, key: string): unknown[] {
    const held = getOwn(group, key);
    if (Array.isArray(held) && made.has(held)) return held;
    const list: unknown[] = held === undefined ? [] : [held].flat();
    if (made.has(held)) markClash(list, held as Group);
    made.add(setOwn<unknown>(group, key, list));
    return list;
  }

  function markClash(list: unknown[], group: Group): void {
    clashes.add(list);
    groupInClash.set(list, group);
  }

  function groupAt(group: Group, key: string): Group {
    const held = getOwn(group, key);
    const known = Array.isArray(held) ? groupInClash.get(held) : made.has(held) && (held as Group);
    if (known) return known;
    const inner: Group = {};
    made.add(inner);
    if (held === undefined) return setOwn<unknown>(group, key, inner) as Group;
    const list = listAt(group, key);
    list.push(inner);
    markClash(list, inner);
    return inner;
  }

  for (const [name, value] of fields) {
    if (value === undefined) continue;
    const steps = isOneKey(name, value) ? [name] : stepsOf(name);
    const isListed = steps.length > 1 && name.endsWith("[]");
    const last = steps.length - (isListed ? 2 : 1);
    const key = steps[last]!;
    let group = root;
    for (let index = 0; index < last; index++) group = groupAt(group, steps[index]!);
    if (!isListed && !Object.hasOwn(group, key)) setOwn<unknown>(group, key, value);
    else {
      const list = listAt(group, key);
      for (const item of isFileList(value) ? Array.from(value) : [value].flat()) list.push(item);
    }
  }
  return root;
}
