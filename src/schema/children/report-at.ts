import { admit, report, type State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import type { Issue } from "../../errors/issue";
import { setOwn } from "../../errors/own";
import { isIndex, type Path } from "../../errors/path";
import { copyOfTop, type Draft, type ErrorTree, getChild, setChild } from "../../errors/tree";
import { walk } from "../../errors/walk";
import { inspect } from "../inspect";
import { layersOf, schemasBelow } from "../places";

/** The field order of the object at `steps` below `owner`. Of a union's options, it is the first that has all of `keys`. */
function fieldOrder(owner: AnySchema, steps: Path, keys: readonly string[]): string[] | undefined {
  const schemas = steps.reduce(schemasBelow, [owner]);
  const layers = schemas.length === 1 && schemas[0]!.kind === "object" ? schemas.map(inspect) : layersOf(schemas);
  const shapes = layers.flatMap((layer) => (layer.kind === "object" ? [layer.shape] : []));
  const shape = shapes.find((shape) => keys.every((key) => Object.hasOwn(shape, key))) ?? shapes[0];
  return shape && Object.keys(shape);
}

/** Puts the children of `node`, which is at `steps`, in the schema's order. Keys that it lacks come last. */
function reorder(node: Draft, owner: AnySchema, steps: Path): void {
  const before = node.properties!;
  const keys = Object.keys(before);
  const order = keys.length > 1 ? fieldOrder(owner, steps, keys) : undefined;
  if (!order?.includes(keys.at(-1)!)) return;
  const ordered: Record<string, Draft> = {};
  for (const key of order) if (Object.hasOwn(before, key)) setOwn(ordered, key, before[key]!);
  for (const key of keys) setOwn(ordered, key, before[key]!);
  node.properties = ordered;
}

/** Reports an issue at a path below the current value, where the schema's order has it. `report` is for the value itself. */
export function reportAt(state: State, path: Path, issue: Issue): void {
  const steps = path.map((step) => (isIndex(step) ? step : `${step}`));
  const failure = admit(state, steps.reduce(getChild, state.failure?.tree));
  if (!failure) return;
  let node = failure.tree;
  steps.forEach((step, depth) => {
    const parent = node;
    const child = getChild(parent, step);
    if (!child) {
      node = setChild(parent, step, { errors: [] });
      if (typeof step === "string" && state.owner) reorder(parent, state.owner, steps.slice(0, depth));
    } else if (failure.unshared?.has(child)) node = child;
    else {
      // The child may be one that a union remembers, and so be in other trees too.
      node = setChild(parent, step, copyOfTop(child));
      (failure.unshared ??= new Set()).add(node);
    }
  });
  node.errors.push(issue);
}

/** Reports a tree of errors from elsewhere at the current value, as far as there is room. */
export function reportTree(state: State, tree: ErrorTree, value?: unknown): void {
  walk(tree, (errors, path) => {
    for (const issue of errors) {
      if (state.room < 0) return;
      if (path.length) reportAt(state, path, issue);
      else report(state, issue, value);
    }
  });
}
