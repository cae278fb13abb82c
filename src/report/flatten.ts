import type { Issue } from "../errors/issue";
import { getOwn, setOwn } from "../errors/own";
import { appendStep, demandStyle, type Path, type PathStyle } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { walk } from "../errors/walk";
import { say, type Translator } from "./translator";

export interface FlattenOptions {
  /** How field names are written. Default: `"dots"`. */
  readonly style?: PathStyle | undefined;
}

/** The same fields fail again and again, and a name that has been a key before is much quicker to use. */
interface Field {
  readonly name: string;
  /** Null where nothing below is remembered. */
  below: Map<string | number, Field> | undefined | null;
}

/** How many characters of names are remembered. Then all are forgotten, because keys can come from strangers. */
const MEMORY = 50_000;
/** A later row of a long list seldom fails twice. */
const ROWS_REMEMBERED = 32;
let memoryLeft = 0;
let roots: { [Style in PathStyle]?: Field };

function fieldBelow(parent: Field, step: string | number, style: PathStyle): Field {
  let field = parent.below?.get(step);
  if (!field) {
    field = { name: appendStep(parent.name, step, style), below: null };
    const mayRecur = parent.below !== null && (typeof step === "string" || step < ROWS_REMEMBERED);
    if (mayRecur && memoryLeft > 0) {
      memoryLeft -= field.name.length;
      field.below = undefined;
      (parent.below ??= new Map()).set(step, field);
    }
  }
  return field;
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
export function flatten(
  tree: ErrorTree,
  translator: Translator | undefined,
  options?: FlattenOptions,
): Record<string, string[] | Issue[]>;
export function flatten(tree: ErrorTree, translator?: Translator, options?: FlattenOptions) {
  const style = options?.style ?? "dots";
  demandStyle(style);
  const fields: Record<string, unknown[]> = {};
  if (memoryLeft <= 0) [roots, memoryLeft] = [{}, MEMORY];
  const root = (roots[style] ??= { name: "", below: undefined });
  const word = (issue: Issue, path: Path): unknown => (translator ? say(issue, path.slice(), translator) : issue);
  walk(tree, (errors, path, parent: Field | undefined) => {
    const field = parent ? fieldBelow(parent, path[path.length - 1]!, style) : root;
    if (errors.length) {
      // Not `map`, whose arrays JSON.stringify takes much longer over.
      const list = [word(errors[0]!, path)];
      for (let index = 1; index < errors.length; index++) list.push(word(errors[index]!, path));
      // A pointer writes the index 0 and the key "0" alike, so a name can come twice.
      setOwn(fields, field.name, (style === "pointer" && getOwn(fields, field.name)?.concat(list)) || list);
    }
    return field;
  });
  return fields;
}
