import { type Issue, issue, reword } from "../errors/issue";
import { demand } from "../errors/mistake";
import { getOwn } from "../errors/own";
import type { Path } from "../errors/path";
import { type Draft, type ErrorTree, reach } from "../errors/tree";

// What the readers of other validators' errors share.

export interface InteropOptions<Foreign> {
  /** A message that the schema's author wrote wins over the translation. The library's defaults never do. */
  readonly keepMessages?: boolean | undefined;
  /** Gives your own issue for one of the library's, or undefined to have the usual one. */
  readonly map?: ((foreign: Foreign) => Issue | undefined) | undefined;
}

/** One of our issues, and where it belongs. */
export interface Finding {
  readonly path: Path;
  readonly issue: Issue;
  /** It is saywhy's or the caller's own, so it goes into the tree as it is. */
  readonly isFinal?: boolean;
}

export function listOf<Item>(given: readonly Item[] | null | undefined, problem: string): Item[] {
  demand(given == null || Array.isArray(given), problem);
  return [...(given ?? [])];
}

/** Stands for a value that cannot be known. */
export const UNSEEN: unique symbol = /* @__PURE__ */ Symbol();

/** The submitted value at `path`. It is unseen if there is no input, or if the path is into a transformed value. */
export function valueAt(input: unknown, path: Path): unknown {
  let value: unknown = input === undefined ? UNSEEN : input;
  for (const step of path) value = childOf(value, step);
  return value;
}

export function childOf(parent: unknown, step: string | number): unknown {
  if (parent instanceof Map) return parent.has(step) ? parent.get(step) : UNSEEN;
  if (typeof parent !== "object" || !parent || parent instanceof Set) return UNSEEN;
  const own = getOwn(parent as Record<string, unknown>, step);
  return own === undefined && step in parent && !(step in Object.prototype) ? UNSEEN : own;
}

/** A key of another library's path as a step of ours. The input, where it is seen, tells an index from a key. */
export function toStep(key: unknown, parent: unknown): string | number {
  if (typeof key === "symbol") return key.description ?? "";
  if (Array.isArray(parent)) return /^(0|[1-9]\d*)$/.test(`${key}`) ? Number(key) : `${key}`;
  return typeof key === "number" && (parent === UNSEEN || parent instanceof Set) ? key : `${key}`;
}

export function extendPath(base: Path, keys: readonly unknown[], input: unknown): Path {
  const path = [...base];
  let parent = valueAt(input, base);
  for (const key of keys) {
    const step = toStep(key, parent);
    path.push(step);
    parent = childOf(parent, step);
  }
  return path;
}

/** An issue with no counterpart. Its code can be given a message; until then it shows the library's. */
export function foreignIssue(code: string, message: string | undefined, params?: Record<string, unknown>): Issue {
  return message ? { ...issue(code, params), fallbackMessage: message } : issue("invalid", params, { code });
}

/** `json_pointer` and `jsonPointer` become `json-pointer`, which can be a Fluent id. */
export const kebab = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/[^a-zA-Z\d]+/g, "-")
    .toLowerCase();

/** The findings for one foreign issue, after the caller's options. `ownMessage` is absent for a default one. */
export function applyOptions<Foreign>(
  findings: Finding[],
  foreign: Foreign,
  ownMessage: string | undefined,
  { map, keepMessages }: InteropOptions<Foreign>,
): Finding[] {
  const mapped = map?.(foreign);
  if (mapped) return findings.map(({ path }) => ({ path, issue: mapped, isFinal: true }));
  if (!keepMessages || !ownMessage) return findings;
  return findings.map((found) => ({ ...found, issue: { ...found.issue, message: ownMessage } }));
}

export const asKey = (found: Finding): Finding => ({
  ...found,
  issue: reword(found.issue, { params: { isKey: true } }),
});

/** Other libraries write a box that must be ticked as the literal `true`. It may be a union's tag until the end. */
function settled({ issue: found, isFinal }: Finding): Issue {
  const { options } = found.params;
  const isBox = !isFinal && found.code === "one-of" && Array.isArray(options) && options.length === 1;
  return isBox && options[0] === true ? { ...found, code: "accepted", params: {} } : found;
}

export function toTree(findings: readonly Finding[]): ErrorTree {
  const root: Draft = { errors: [] };
  for (const found of findings) reach(root, found.path).errors.push(settled(found));
  return root;
}
