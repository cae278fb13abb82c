import type { Issue } from "../../errors/issue";
import type { Path } from "../../errors/path";
import { type ErrorTree, treeOf } from "../../errors/tree";
import { entries } from "../../errors/walk";
import type { Control } from "./controls";
import type { Places } from "./places";

/** An error that holds on to its controls, so that it moves with them when rows are removed or renumbered. */
export interface Pinned {
  readonly issue: Issue;
  readonly path: Path;
  /** None if it has no place on the page. */
  readonly controls: readonly Control[];
  /** How many steps of `path` the controls stand for. */
  readonly depth: number;
}

export const pin = (errors: ErrorTree, places: Places): Pinned[] =>
  entries(errors).map(([path, issue]) => {
    const place = places.showing(path);
    return { issue, path, controls: place?.members ?? [], depth: place?.path.length ?? 0 };
  });

/** Where the error is now. Nowhere if all its controls are gone. */
export function pathNow({ path, controls, depth }: Pinned, { pathOf }: Places): Path | undefined {
  const left = controls.find((control) => pathOf.has(control));
  if (!left) return controls.length ? undefined : path;
  const moved = pathOf.get(left)!;
  // A record's key that is made of digits stays a key.
  return path.map((step, at) => (at < depth && typeof step === "number" ? (moved[at] ?? step) : step));
}

export const treeNow = (pinned: readonly Pinned[], places: Places): ErrorTree =>
  treeOf(
    pinned.flatMap((each): [Path, Issue][] => {
      const path = pathNow(each, places);
      return path ? [[path, each.issue]] : [];
    }),
  );
