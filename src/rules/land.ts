import type { Issue } from "../errors/issue";
import { isIndex, type Path } from "../errors/path";
import { type Draft, getChild, setChild } from "../errors/tree";
import { failureOf, type State } from "../schema/state";

const copyOf = (node: Draft | undefined): Draft => ({
  errors: node ? [...node.errors] : [],
  ...(node?.properties && { properties: { ...node.properties } }),
  ...(node?.items && { items: { ...node.items } }),
});

/** Reports an issue at a path below the current value. `report` is for the value itself. */
export function reportAt(state: State, path: Path, issue: Issue): void {
  const steps = path.map((step) => (isIndex(step) ? step : `${step}`));
  if (state.options.firstErrorOnly && steps.reduce(getChild, state.failure?.tree)?.errors.length) return;
  if (state.room-- <= 0) return;
  const failure = failureOf(state);
  failure.ruleFailed = true;
  let node = failure.tree;
  for (const step of steps) {
    const child = getChild(node, step);
    // What a union remembers is shared between its options, so it must not be written to.
    node = child && !state.memo ? child : setChild(node, step, copyOf(child));
  }
  node.errors.push(issue);
}

/** Whether these fields of the current object have their declared types all the way down. */
export function areUsable({ failure }: State, keys: readonly string[]): boolean {
  const unusable = failure?.unusable;
  return !unusable || !keys.some((key) => unusable.has(key));
}
