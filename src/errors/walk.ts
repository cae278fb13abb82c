import type { Path } from "./path";
import { type Draft, type ErrorTree, setChild } from "./tree";

/**
 * Visits every node, parents first. What `visit` returns is handed to that node's children.
 * `path` is reused, so copy it to keep it. It is a loop because a tree may be deeper than the stack.
 */
export function walk<Leaf, Carried>(
  tree: ErrorTree<Leaf>,
  visit: (errors: readonly Leaf[], path: Path, fromParent: Carried | undefined) => Carried,
): void {
  const path: (string | number)[] = [];
  const waiting: [ErrorTree<Leaf>, number, (string | number)?, Carried?][] = [[tree, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [{ errors, properties, items }, depth, step, fromParent] = next;
    while (path.length > depth) path.pop();
    if (depth) path[depth - 1] = step!;
    const carried = visit(errors, path, fromParent);
    if (items) for (const key of Object.keys(items).reverse()) waiting.push([items[+key]!, depth + 1, +key, carried]);
    if (properties) {
      for (const key of Object.keys(properties).reverse()) waiting.push([properties[key]!, depth + 1, key, carried]);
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
