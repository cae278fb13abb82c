import { schemasIn } from "../../../build/catalog/demands";
import type { AnySchema } from "../../../engine/types";
import { inspect, unwrapped } from "../../../schema/inspect";
import { labelIds } from "../../../wording/labels";

// A schema as labels see it: only keys count, not indexes or wrappers.

/** The key of a record's entry, which can be any. */
export const ANY_KEY = "*";

/** Ends the walk where shared or recursive schemas give paths without number. */
const MAX_PATHS_TO_A_SCHEMA = 50;
const MAX_VISITS = 100_000;

function childrenOf(schema: AnySchema): [key: string | undefined, child: AnySchema][] {
  const known = inspect(schema);
  if (known.kind === "object") return Object.entries(known.shape);
  if (known.kind === "lazy") return [[undefined, known.resolve()]];
  // Of some validators nothing is known, and then any key may be there.
  if (known.kind === "adopted")
    return [[unwrapped(known.wrapped).kind === "unknown" ? ANY_KEY : undefined, known.wrapped]];
  const key = known.kind === "record" || known.kind === "map" ? ANY_KEY : undefined;
  return schema["~engine"].children.map((child) => [key, child]);
}

/** With the outlines of adopted schemas, which never run but do tell their fields. */
function schemasSeenIn(roots: readonly AnySchema[]): Set<AnySchema> {
  const schemas = schemasIn(roots);
  const outlines = schemas.map(inspect).flatMap((known) => (known.kind === "adopted" ? known.wrapped : []));
  return new Set([...schemas, ...schemasIn(outlines)]);
}

export interface Placed {
  readonly schema: AnySchema;
  readonly path: readonly string[];
}

/** Each schema at each of its paths, nearest first. A recursive schema is entered once. */
export function placesIn(roots: readonly AnySchema[]): Placed[] {
  const schemas = schemasSeenIn(roots);
  const visits = new Map<AnySchema, number>();
  const queue = roots.map((schema) => ({ schema, path: [] as string[], above: [] as AnySchema[] }));
  for (const { schema, path, above } of queue) {
    visits.set(schema, (visits.get(schema) ?? 0) + 1);
    const isSpent = visits.get(schema)! > MAX_PATHS_TO_A_SCHEMA || queue.length > MAX_VISITS;
    if (isSpent || above.includes(schema) || !schemas.has(schema)) continue;
    for (const [key, child] of childrenOf(schema)) {
      queue.push({ schema: child, path: key === undefined ? path : [...path, key], above: [...above, schema] });
    }
  }
  return queue;
}

/** The paths of a schema's named fields. */
export const fieldPaths = (roots: readonly AnySchema[]) =>
  [...new Set(placesIn(roots).map(({ path }) => path))].filter((path) => path.length && path.at(-1) !== ANY_KEY);

/** Tells whether the keys in a label's id, such as `shop-name`, end the path of some field. */
export function labelMatcher(roots: readonly AnySchema[]): (keys: string) => boolean {
  const schemas = schemasSeenIn(roots);
  return (keys) => {
    const tried = new Map([...schemas].map((schema) => [schema, new Set<string>()]));
    function matches(schema: AnySchema, rest: string, mayBeAnyKey: boolean): boolean {
      const state = `${mayBeAnyKey} ${rest}`;
      if (tried.get(schema)?.has(state) !== false) return false;
      tried.get(schema)!.add(state);
      return childrenOf(schema).some(([key, child]) => {
        if (key === undefined) return matches(child, rest, mayBeAnyKey);
        if (key === ANY_KEY) return mayBeAnyKey;
        return labelIds([key])
          .map((id) => id.slice("field-".length))
          .some(
            (name) =>
              rest === name || (rest.startsWith(`${name}-`) && matches(child, rest.slice(name.length + 1), true)),
          );
      });
    }
    // A record must be named, or it would excuse every label.
    return [...schemas].some((schema) => matches(schema, keys, roots.includes(schema)));
  };
}
