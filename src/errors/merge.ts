import type { Issue } from "./issue";
import type { Path } from "./path";
import { type Draft, type ErrorTree, getChild, setChild, toPath } from "./tree";
import { walk } from "./walk";

/** A place in the copy. Its node is made once an error at or below it needs one. */
interface Spot<Leaf> {
  readonly up: Spot<Leaf> | undefined;
  readonly step: string | number;
  node: Draft<Leaf> | undefined;
}

function nodeAt<Leaf>(spot: Spot<Leaf>): Draft<Leaf> {
  const missing: Spot<Leaf>[] = [];
  for (let above = spot; !above.node; above = above.up!) missing.push(above);
  for (const below of missing.reverse()) {
    const parent = below.up!.node!;
    below.node = getChild(parent, below.step) ?? setChild(parent, below.step, { errors: [] });
  }
  return spot.node!;
}

/** Copies into `root` the errors at the paths that `keep` accepts, and no empty node. */
function copyInto<Leaf>(root: Draft<Leaf>, tree: ErrorTree<Leaf>, keep?: (path: Path) => boolean) {
  walk(tree, (errors, path, up: Spot<Leaf> | undefined) => {
    const spot = { up, step: path.at(-1)!, node: up ? undefined : root };
    if (errors.length && keep?.(path) !== false) {
      const node = nodeAt(spot);
      if (node.errors.length === 0) node.errors = [...errors];
      else for (const leaf of errors) node.errors.push(leaf);
    }
    return spot;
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
