// What happens to the errors on screen as the form changes under them.
import { at, entries, errorAt, merge, without } from "saywhy";

const fromEntries = (found) => merge(...found.map(([path, issue]) => errorAt(path, issue)));

/** Drops the errors of a row, and moves those of later rows up with their rows. */
export function withoutRow(tree, list, removed) {
  const move = (path) => (path[0] === list && path[1] > removed ? [list, path[1] - 1, ...path.slice(2)] : path);
  return fromEntries(entries(without(tree, [list, removed])).map(([path, issue]) => [move(path), issue]));
}

/**
 * The fresh errors, but only in places that show one already. So a total is kept up to date and
 * a mismatch goes when the other field is mended, while no field complains in the middle of typing.
 */
export const refreshed = (shown, fresh) => fromEntries(entries(fresh).filter(([path]) => at(shown, path).length));
