import type { Issue } from "./issue";
import type { Path } from "./path";
import { type Draft, type ErrorTree, getChild, setChild, toPath } from "./tree";
import { walk } from "./walk";

/** Copies into `root` the errors at the paths that `keep` accepts, and no empty node. */
function copyInto<Leaf>(root: Draft<Leaf>, tree: ErrorTree<Leaf>, keep?: (path: Path) => boolean) {
  // The nodes along the current path, as far down as an error has needed them.
  const nodes = [root];
  walk(tree, (errors, path) => {
    while (nodes.length > Math.max(path.length, 1)) nodes.pop();
    if (errors.length === 0 || keep?.(path) === false) return;
    while (nodes.length <= path.length) {
      const parent = nodes.at(-1)!;
      const step = path[nodes.length - 1]!;
      nodes.push(getChild(parent, step) ?? setChild(parent, step, { errors: [] }));
    }
    const node = nodes[path.length]!;
    if (node.errors.length === 0) node.errors = [...errors];
    else for (const leaf of errors) node.errors.push(leaf);
  });
  return root;
}

/**
 * Joins any number of trees. It never throws, mutates, drops or deduplicates, and a node's errors
 * keep the order of the arguments.
 */
export function merge<Leaf = Issue>(...trees: (ErrorTree<Leaf> | undefined)[]): ErrorTree<Leaf> {
  const root: Draft<Leaf> = { errors: [] };
  for (const tree of trees) if (tree) copyInto(root, tree);
  return root;
}

/** The tree without the errors at `path` and below it, to clear a field as it is edited. */
export function without<Leaf>(tree: ErrorTree<Leaf>, path: Path | string): ErrorTree<Leaf> {
  const cleared = toPath(path);
  return copyInto({ errors: [] }, tree, (place) => cleared.some((step, depth) => step !== place[depth]));
}
