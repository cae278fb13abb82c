import type { Path } from "./path";
import { type Draft, type ErrorTree, setChild } from "./tree";

type Visit<Leaf, Carried> = (errors: readonly Leaf[], path: Path, fromParent: Carried | undefined) => Carried;

/**
 * Visits every node, parents first. What `visit` returns is handed to that node's children.
 * `path` is reused, so copy it to keep it. It is a loop because a tree may be deeper than the stack.
 */
export function walk<Leaf, Carried>(tree: ErrorTree<Leaf>, visit: Visit<Leaf, Carried>): void {
  const path: (string | number)[] = [];
  let level = levelOf(tree, visit(tree.errors, path, undefined), undefined);
  while (level) {
    const { node, keys, steps, carried } = level;
    const index = level.next++;
    if (index < steps.length) {
      const step = index < keys ? steps[index]! : +steps[index]!;
      const child = index < keys ? node.properties![step]! : node.items![step as number]!;
      path.push(step);
      const below = levelOf(child, visit(child.errors, path, carried), level);
      if (below) level = below;
      else path.pop();
    } else {
      level = level.up;
      path.pop();
    }
  }
}

/** A node whose children are being visited. The first `keys` of its steps are keys, the rest indexes. */
interface Level<Leaf, Carried> {
  readonly node: ErrorTree<Leaf>;
  readonly steps: readonly string[];
  readonly keys: number;
  readonly carried: Carried;
  readonly up: Level<Leaf, Carried> | undefined;
  next: number;
}

function levelOf<Leaf, Carried>(
  node: ErrorTree<Leaf>,
  carried: Carried,
  up: Level<Leaf, Carried> | undefined,
): Level<Leaf, Carried> | undefined {
  const { properties, items } = node;
  if (!properties && !items) return;
  const steps = Object.keys((properties ?? items)!);
  const keys = properties ? steps.length : 0;
  return { node, steps: properties && items ? steps.concat(Object.keys(items)) : steps, keys, carried, up, next: 0 };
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
