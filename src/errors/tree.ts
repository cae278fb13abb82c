import type { Issue } from "./issue";
import { getOwn, setOwn } from "./own";
import { isIndex, type Path, parsePath } from "./path";

/** A node's own errors beside its children's. A node has no kind, so any two can be merged. */
export interface ErrorTree<Leaf = Issue> {
  readonly errors: readonly Leaf[];
  /** By key. Present only when not empty. */
  readonly properties?: Record<string, ErrorTree<Leaf>>;
  /** By index. Present only when not empty. */
  readonly items?: Record<number, ErrorTree<Leaf>>;
}

/** A tree that is still being built. */
export interface Draft<Leaf = Issue> {
  errors: Leaf[];
  properties?: Record<string, Draft<Leaf>>;
  items?: Record<number, Draft<Leaf>>;
}

export const branchOf = (step: string | number) => (typeof step === "number" ? "items" : "properties");

export const setChild = <Leaf>(node: Draft<Leaf>, step: string | number, child: Draft<Leaf>): Draft<Leaf> =>
  typeof step === "number" ? ((node.items ??= {})[step] = child) : setOwn((node.properties ??= {}), step, child);

export const getChild = <Tree extends ErrorTree<unknown>>(node: Tree | undefined, step: string | number) =>
  getOwn<unknown>(node?.[branchOf(step)], step) as Tree | undefined;

/** A node that can be changed without changing this one. The children are shared. */
export const copyOfTop = ({ errors, properties, items }: Draft = { errors: [] }): Draft => ({
  errors: [...errors],
  ...(properties && { properties: { ...properties } }),
  ...(items && { items: { ...items } }),
});

/** The node at `path`, made if it is missing. A number that is no index is taken as a key. */
export function reach<Leaf>(root: Draft<Leaf>, path: Path): Draft<Leaf> {
  let node = root;
  for (const given of path) {
    const step = isIndex(given) ? given : `${given}`;
    node = getChild(node, step) ?? setChild(node, step, { errors: [] });
  }
  return node;
}

export function addAt<Leaf>(root: Draft<Leaf>, path: Path, leaf: Leaf): void {
  const node = reach(root, path);
  // An empty array that is pushed to reserves room for many.
  if (node.errors.length) node.errors.push(leaf);
  else node.errors = [leaf];
}

/** The tree of these errors: the inverse of `entries`. */
export function treeOf<Leaf>(found: readonly (readonly [Path, Leaf])[]): Draft<Leaf> {
  const root: Draft<Leaf> = { errors: [] };
  for (const [path, leaf] of found) addAt(root, path, leaf);
  return root;
}

export const toPath = (path: Path | string): Path => (typeof path === "string" ? parsePath(path) : path);

/**
 * A tree with `issues` at one place.
 *
 * @example errorAt(["users", 1, "email"], issue("taken"))
 */
export function errorAt<Leaf = Issue>(path: Path | string, ...issues: Leaf[]): ErrorTree<Leaf> {
  const root: Draft<Leaf> = { errors: [] };
  if (issues.length) reach(root, toPath(path)).errors = issues;
  return root;
}

/** The errors at one place, without its children's. `path` may be a field name such as `"users.1.email"`. */
export const at = <Leaf>(tree: ErrorTree<Leaf> | undefined, path: Path | string): readonly Leaf[] =>
  toPath(path).reduce(getChild, tree)?.errors ?? [];
