import type { Path } from "./path";
import { type Draft, type ErrorTree, setChild } from "./tree";

type Visit<Leaf, Carried> = (errors: readonly Leaf[], path: Path, fromParent: Carried | undefined) => Carried;

/** A tree may be deeper than the stack, so what lies below this many levels waits until the stack has unwound. */
const LEVELS_AT_ONCE = 512;

/**
 * Visits every node, parents first. What `visit` returns is handed to that node's children.
 * `path` is reused, so copy it to keep it.
 */
export function walk<Leaf, Carried>(tree: ErrorTree<Leaf>, visit: Visit<Leaf, Carried>): void {
  const waiting: (() => void)[] = [];
  descend(tree, visit, [], undefined, 0, waiting);
  while (waiting.length) waiting.shift()!();
}

function descend<Leaf, Carried>(
  node: ErrorTree<Leaf>,
  visit: Visit<Leaf, Carried>,
  path: (string | number)[],
  fromParent: Carried | undefined,
  level: number,
  waiting: (() => void)[],
): void {
  if (level === LEVELS_AT_ONCE) {
    waiting.push(descend.bind(0, node, visit as never, [...path], fromParent, 0, waiting));
    return;
  }
  const { errors, properties, items } = node;
  const carried = visit(errors, path, fromParent);
  if (properties) {
    for (const key in properties) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only this form is free in such a loop
      if (!Object.prototype.hasOwnProperty.call(properties, key)) continue;
      path.push(key);
      descend(properties[key]!, visit, path, carried, level + 1, waiting);
      path.pop();
    }
  }
  if (items) {
    for (const index of Object.keys(items)) {
      path.push(+index);
      descend(items[+index]!, visit, path, carried, level + 1, waiting);
      path.pop();
    }
  }
}

/** Every error with its path, parents first. */
export function entries<Leaf>(tree: ErrorTree<Leaf>): [Path, Leaf][] {
  const found: [Path, Leaf][] = [];
  walk(tree, (errors, path) => {
    for (const leaf of errors) found.push([[...path], leaf]);
  });
  return found;
}

/** Whether there is no error anywhere in the tree. */
export function isEmpty(tree: ErrorTree<unknown>): boolean {
  let empty = tree.errors.length === 0;
  if (empty) walk(tree, (errors) => (empty &&= errors.length === 0));
  return empty;
}

/** The same tree with each error replaced. */
export function mapErrors<From, To>(tree: ErrorTree<From>, replace: (leaf: From, path: Path) => To): ErrorTree<To> {
  let root!: Draft<To>;
  walk(tree, (errors, path, parent: Draft<To> | undefined) => {
    const node = { errors: errors.map((leaf) => replace(leaf, [...path])) };
    if (parent) setChild(parent, path.at(-1)!, node);
    else root = node;
    return node;
  });
  return root;
}
