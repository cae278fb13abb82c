import { hasRole } from "../engine/define";
import type { AnySchema, Finisher } from "../engine/model";
import { reachable } from "../engine/reachable";
import { withParams } from "../errors/issue";
import type { Path } from "../errors/path";
import { treeOf } from "../errors/tree";
import { entries } from "../errors/walk";
import { layersOf, schemasBelow } from "./places";

export const hasSecret = ({ rules }: AnySchema) => rules.some((rule) => hasRole(rule, "secret"));

const holders = /* @__PURE__ */ new WeakMap<AnySchema, boolean>();

function holdsSecret(schema: AnySchema): boolean {
  if (!holders.has(schema)) holders.set(schema, [...reachable(schema)].some(hasSecret));
  return holders.get(schema)!;
}

/** Whether the value at `path` is secret, or any part of it may be. */
export function holdsSecretAt(root: AnySchema, path: Path): boolean {
  let schemas = [root];
  for (const step of path) {
    if (layersOf(schemas).some(hasSecret)) return true;
    schemas = schemasBelow(schemas, step);
  }
  return schemas.some(holdsSecret);
}

/**
 * Takes the values of `includeValues` out again wherever a secret may be. It goes by the place, since
 * the schema that refused a value need not be the one that calls it secret.
 */
export const hideSecrets: Finisher = (failure, { options }, root) => {
  if (!options.includeValues) return;
  failure.tree = treeOf(
    entries(failure.tree).map(([path, issue]) => {
      // A frozen issue was made with its schema, so its `value` is not from the input.
      const isExposed = "value" in issue.params && !Object.isFrozen(issue) && holdsSecretAt(root, path);
      return [path, isExposed ? withParams(issue, { ...issue.params, value: undefined }) : issue];
    }),
  );
};
