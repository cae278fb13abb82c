import type { Issue } from "../../errors/issue";
import type { Path } from "../../errors/path";
import { treeOf } from "../../errors/tree";
import { entries, walk } from "../../errors/walk";
import type { Finisher } from "../model";
import { MAX_ERRORS } from "../options";

// Every view repeats a key for each error below it, so a long key from the input could make a reply a thousand times its size.

const CHARACTERS_AN_ERROR = 1000;

const lengthOf = (step: Path[number] | undefined) => (typeof step === "string" ? step.length : 0);

/**
 * For a schema whose paths the input chooses, by its keys or by how deep it goes. It treats the errors
 * after those whose paths fill the allowance as being past `maxErrors`.
 */
export const boundPaths: Finisher = (failure, state) => {
  let left = Math.max(state.options.maxErrors ?? 0, MAX_ERRORS) * CHARACTERS_AN_ERROR;
  let needed = 0;
  walk(failure.tree, (errors, path, above: number | undefined) => {
    const length = (above ?? 0) + lengthOf(path.at(-1));
    needed += length * errors.length;
    return length;
  });
  if (needed <= left) return;
  const kept: [Path, Issue][] = [];
  for (const [path, issue] of entries(failure.tree)) {
    if (left < 0) {
      state.room = -1;
      break;
    }
    for (const step of path) left -= lengthOf(step);
    kept.push([path, issue]);
  }
  failure.tree = treeOf(kept);
};
