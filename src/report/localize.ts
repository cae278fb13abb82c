import type { ErrorTree } from "../errors/tree";
import { mapErrors } from "../errors/walk";
import { say, type Translator } from "./translator";

/** The same tree, with sentences in place of issues. */
export const localize = (tree: ErrorTree, translator: Translator): ErrorTree<string> =>
  mapErrors(tree, (issue, path) => say(issue, path, translator));
