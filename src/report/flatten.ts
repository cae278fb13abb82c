import type { Issue } from "../errors/issue";
import { getOwn, setOwn } from "../errors/own";
import { appendStep, type PathStyle } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { walk } from "../errors/walk";
import { say, type Translator } from "./translator";

export interface FlattenOptions {
  /** How field names are written. Default: `"dots"`. */
  readonly style?: PathStyle | undefined;
}

/**
 * The errors by field name, with the root's under `""`. Without a translator they stay as they are.
 *
 * @example flatten(errors, t) // { "members": ["…"], "members.1.email": ["…"] }
 */
export function flatten(tree: ErrorTree, translator: Translator, options?: FlattenOptions): Record<string, string[]>;
export function flatten<Leaf = Issue>(
  tree: ErrorTree<Leaf>,
  translator?: undefined,
  options?: FlattenOptions,
): Record<string, Leaf[]>;
export function flatten(tree: ErrorTree, translator?: Translator, options?: FlattenOptions) {
  const fields: Record<string, unknown[]> = {};
  walk(tree, (errors, path, parent: string | undefined) => {
    const name = parent === undefined ? "" : appendStep(parent, path.at(-1)!, options?.style);
    for (const issue of errors) {
      // A pointer writes the index 0 and the key "0" alike, so a name can come twice.
      (getOwn(fields, name) ?? setOwn(fields, name, [])).push(translator ? say(issue, [...path], translator) : issue);
    }
    return name;
  });
  return fields;
}
