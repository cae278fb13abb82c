import type { Path } from "../../errors/path";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "./built-in";
import type { Finding } from "./findings";

// Rules over which fields of one group are filled in. Their errors go on a field, where a form can show them.

/** At least one of `keys` must be. `hints` are those of the first as a missing field. */
export const anyOneOf = (path: Path, [first, ...others]: readonly string[], hints?: object): Finding => ({
  path: [...path, first!],
  issue: others.length
    ? builtIn("required-without-all", { others: others.map(fieldParam) }, hints)
    : builtIn("required", {}, hints),
});

/** Only one of `filled` may be. The first can stay. */
export const onlyOneOf = (path: Path, [first, ...later]: readonly string[]): Finding[] =>
  later.flatMap((key) => notAllOf(path, [first!, key]));

/** Not all of `filled` may be. The last has to go. */
export const notAllOf = (path: Path, filled: readonly string[]): Finding[] =>
  filled.slice(-1).map((key) => ({
    path: [...path, key],
    issue:
      filled.length > 1
        ? builtIn("prohibited-with", { others: filled.slice(0, -1).map(fieldParam) })
        : builtIn("prohibited"),
  }));
