import { demand } from "../../errors/mistake";
import { isRecord } from "../../errors/own";
import { type Path, pointerKey } from "../../errors/path";
import type { ErrorTree } from "../../errors/tree";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "../shared/built-in";
import { applyOptions, asKey, type Finding, type InteropOptions, listOf, toTree } from "../shared/findings";
import { childOf, toStep, UNSEEN, valueAt } from "../shared/places";
import { withoutRepeats } from "../shared/redundancy";
import { resolveUnion } from "../shared/unions";
import { type Entry, splitBranches, takeInner } from "./branches";
import type { AjvError } from "./error";
import { eitherField, exclusionFindings } from "./exclusions";
import { keywordFinding } from "./keywords";
import { type Origin, originOf } from "./paths";

export type { AjvError };

const DEFAULT_MESSAGE = /^(must |should be [<>]|boolean schema is false$|property name must |(value of )?tag ")/;

/** Without the input, digits are an index unless the schema's path shows them to be a key. */
function pathOf({ instancePath, propertyName }: AjvError, { steps, depth }: Origin, input: unknown): Path {
  let parent = valueAt(input, []);
  const path = instancePath
    .split("/")
    .slice(1)
    .map((escaped, position) => {
      const key = pointerKey(escaped);
      const step = toStep(key, parent === UNSEEN && steps[position - depth] !== "key" ? [] : parent);
      parent = childOf(parent, step);
      return step;
    });
  return propertyName === undefined ? path : [...path, propertyName];
}

const SECRET = /pass(word|wd|phrase|code)|pwd|secret|token|^(pass|pin)$/i;
const REPETITION = /confirm(ation)?|repeat(ed)?|retype|verify|again|[-_\d]/gi;

/** Whether the names say that a field repeats another, as `repeat` does `password`, or `confirmEmail` does `email`. */
const repeats = (key: string, other: string) =>
  SECRET.test(other) ||
  (key !== other && key.replace(REPETITION, "").toLowerCase() === other.replace(/[-_]/g, "").toLowerCase());

/** Without `verbose`, a `const` that `$data` took from a sibling looks like any other. A password must not become a param. */
function withSiblingNamed({ error, findings }: Entry, input: unknown): readonly Finding[] {
  const { allowedValue } = error.params;
  const [found] = findings;
  if (found?.issue.code !== "one-of" || typeof allowedValue !== "string" || "schema" in error || found.isFinal)
    return findings;
  const parent = valueAt(input, found.path.slice(0, -1));
  const other =
    isRecord(parent) &&
    Object.keys(parent).find((key) => parent[key] === allowedValue && repeats(`${found.path.at(-1)}`, key));
  return other ? [{ ...found, issue: { ...found.issue, ...builtIn("same", { other: fieldParam(other) }) } }] : findings;
}

/** What `error` comes to. It takes the errors that only explain it out of `earlier`. */
function findingsOf(error: AjvError, origin: Origin, earlier: Entry[], input: unknown): Finding[] {
  const { keyword, params, propertyName } = error;
  const path = pathOf(error, origin, input);
  const value = propertyName ?? ("data" in error ? error.data : valueAt(input, path));
  if (keyword === "anyOf" || keyword === "oneOf") {
    const { branches, isGuess } = splitBranches(takeInner(earlier, error, true), error);
    const tidied = branches.map(withoutRepeats);
    if (!params.passingSchemas) return eitherField(tidied, path) ?? resolveUnion(tidied, path, value, isGuess);
  }
  const excluded = exclusionFindings(error, path, value);
  if (excluded) return excluded;
  if (keyword === "contains") {
    const tried = takeInner(earlier, error, false).find(
      (entry) => entry.error.schemaPath === `${error.schemaPath}/const`,
    );
    const item = tried?.error.params.allowedValue;
    const isOnce = params.minContains === 1 && params.maxContains === undefined;
    if (isOnce && item !== undefined && !isRecord(tried?.error.schema))
      return [{ path, issue: builtIn("includes", { item }) }];
  }
  // These two only sum up the errors before them.
  if ((keyword === "if" || keyword === "propertyNames") && earlier.length) return [];
  return [keywordFinding(error, path, value)];
}

/**
 * The errors of Ajv 8 as a tree with saywhy's codes. With `input`, null is `required`, and an index
 * is always told from a key.
 *
 * @example if (!check(input)) flatten(fromAjv(check.errors, input), t);
 */
export function fromAjv<Foreign extends AjvError>(
  errors: readonly Foreign[] | null | undefined,
  input?: unknown,
  options: InteropOptions<Foreign> = {},
): ErrorTree {
  const entries: Entry[] = [];
  for (const error of listOf(errors, "fromAjv needs a list of errors")) {
    const isPointer = typeof error?.instancePath === "string" && /^(\/|$)/.test(error.instancePath);
    demand(isPointer, "fromAjv needs the errors of Ajv 8, without jsPropertySyntax");
    const origin = originOf(error);
    const found = findingsOf(error, origin, entries, input);
    const ownMessage = DEFAULT_MESSAGE.test(error.message ?? "") ? undefined : error.message;
    const placed = error.propertyName === undefined ? found : found.map(asKey);
    entries.push({ error, origin, findings: applyOptions(placed, error, () => ownMessage, options) });
  }
  return toTree(withoutRepeats(entries.flatMap((entry) => withSiblingNamed(entry, input))));
}
