import { limitNesting } from "../../input/documents/containers";
import type { Located, LocatedEntry } from "../../input/documents/located";
import { scanJson } from "../../input/formats/json-scanner";

export function locateJson(text: string): Located {
  const { offset, next, skip, expect, string, scalar, members, finish } = scanJson(text);
  // The rows of a long list have the same few keys, which then share their memory.
  const keys = new Map<string, string>();

  function locateEntry(depth: number): LocatedEntry {
    const start = next();
    const written = string();
    const end = offset();
    if (!keys.has(written)) keys.set(written, JSON.parse(written));
    expect(":");
    return { start, end, key: keys.get(written)!, value: locateValue(depth) };
  }

  function collect<Member>(closing: string, depth: number, locateMember: (depth: number) => Member): Member[] {
    limitNesting(depth);
    const found: Member[] = [];
    members(closing, () => found.push(locateMember(depth + 1)));
    // A list that was pushed to keeps room for more, and its copy does not.
    return found.slice();
  }

  function locateValue(depth: number): Located {
    const start = next();
    if (skip("{")) return { start, entries: collect("}", depth, locateEntry), end: offset() };
    if (skip("[")) return { start, items: collect("]", depth, locateValue), end: offset() };
    return { start, end: start + scalar().length };
  }

  const root = locateValue(0);
  finish();
  return root;
}
