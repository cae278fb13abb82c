import type { AnySchema } from "./model";

/** Ends the search through a function that builds new lazy schemas without end. */
export const MAX_RESOLVED = 1000;

/** Every schema that can be reached from `root`, through lazy ones too, each once. */
export function reachable(root: AnySchema): Set<AnySchema> {
  const found = new Set([root]);
  let resolved = 0;
  for (const schema of found) {
    for (const child of schema["~engine"].children) found.add(child);
    if (schema.kind === "lazy" && resolved++ < MAX_RESOLVED)
      found.add((schema as AnySchema & { resolve(): AnySchema }).resolve());
  }
  return found;
}
