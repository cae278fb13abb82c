import type { Issue } from "../errors/issue";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { walk } from "../errors/walk";
import type { Located, Span } from "../input/documents/located";
import type { Lines } from "./frame/lines";
import { isScalar, type Spot, spotOf, spotOfElement, spotOfItem, spotOfKey } from "./locate/spot";
import { keysOf, type Outline, opened, outlinesAt } from "./outline/outline";
import { unquoted } from "./spans";

/** All that is known of the file that a tree is about. */
export interface Subject {
  readonly lines: Lines | undefined;
  readonly root: Located | undefined;
  readonly outline: Outline;
  readonly masks: readonly Span[];
  readonly isUntyped: boolean;
}

/** A node of the error tree, beside its place in the file and in the schema. */
export interface ErrorNode {
  readonly path: Path;
  readonly errors: readonly Issue[];
  readonly children: ErrorNode[];
  /** Absent if the file has nothing at this path, or no positions. */
  readonly spot: Spot | undefined;
  /** The nearest place above. */
  readonly around: Spot | undefined;
  readonly outlines: readonly Outline[];
}

export const writtenAt = ({ lines }: Subject, { start, end }: Span): string => lines!.text.slice(start, end);

/** Leaves out the options of a union that the file's tags rule out, so that none of their keys is suggested. */
function narrowed(outlines: readonly Outline[], spot: Spot | undefined, subject: Subject): readonly Outline[] {
  if (!spot || outlines.filter(({ keys }) => keys).length < 2) return outlines;
  const fits = ({ keys = new Map() }: Outline) =>
    [...keys].every(([key, field]) => {
      const tag = spotOfKey(spot, key)?.value;
      const options = tag && isScalar(tag) ? opened([field]).flatMap((each) => each.options ?? []) : [];
      return !options.length || options.some((option) => `${option}` === unquoted(writtenAt(subject, tag!)));
    });
  const fitting = outlines.filter(fits);
  return fitting.some(({ keys }) => keys) ? fitting : outlines;
}

function spotAt({ spot, outlines }: ErrorNode, step: string | number, { isUntyped }: Subject): Spot | undefined {
  if (!spot) return;
  if (typeof step === "string") return spotOfKey(spot, step);
  if (!isUntyped || spot.value.items) return spotOfItem(spot, step);
  const items = outlinesAt(outlines, step);
  const isItemKey = (key: string) =>
    keysOf(items).has(key) || (key !== "item" && items.some((each) => each.others?.length));
  return spotOfElement(spot, step, isItemKey);
}

/** Every node of the tree, parents first. */
export function nodesOf(tree: ErrorTree, subject: Subject): ErrorNode[] {
  const nodes: ErrorNode[] = [];
  walk<Issue, ErrorNode>(tree, (errors, path, parent) => {
    const step = path.at(-1)!;
    const spot = parent ? spotAt(parent, step, subject) : subject.root && spotOf(subject.root);
    const outlines = narrowed(parent ? outlinesAt(parent.outlines, step) : opened([subject.outline]), spot, subject);
    const node = { path: [...path], errors, children: [], spot, around: parent?.spot ?? parent?.around, outlines };
    parent?.children.push(node);
    nodes.push(node);
    return node;
  });
  return nodes;
}
