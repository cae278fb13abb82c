import { issue } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isRecord } from "../errors/own";
import { distinct } from "../errors/param";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { fieldParam } from "../rules/across";
import { type Entry, splitBranches, takeInner } from "./ajv-branches";
import { keywordFinding } from "./ajv-keywords";
import { type Origin, originOf } from "./ajv-paths";
import {
  applyOptions,
  asKey,
  childOf,
  type Finding,
  type InteropOptions,
  listOf,
  toStep,
  toTree,
  UNSEEN,
  valueAt,
} from "./findings";
import { resolveUnion } from "./unions";

/** An error of Ajv 8. `schema`, `parentSchema` and `data` come with its option `verbose`. */
export interface AjvError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message?: string | undefined;
  readonly propertyName?: string | undefined;
  readonly schema?: unknown;
  readonly parentSchema?: unknown;
  readonly data?: unknown;
}

const DEFAULT_MESSAGE = /^(must |should be [<>]|boolean schema is false$|property name must |(value of )?tag ")/;

/** Without the input, digits are an index unless the schema's path shows them to be a key. */
function pathOf({ instancePath, propertyName }: AjvError, { steps, depth }: Origin, input: unknown): Path {
  let parent = valueAt(input, []);
  const path = instancePath
    .split("/")
    .slice(1)
    .map((escaped, position) => {
      const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
      const step = toStep(key, parent === UNSEEN && steps[position - depth] !== "key" ? [] : parent);
      parent = childOf(parent, step);
      return step;
    });
  return propertyName === undefined ? path : [...path, propertyName];
}

/** Ajv reports a choice of the wrong type twice, and one fault once for each schema that sees it. */
function tidy(findings: readonly Finding[]): Finding[] {
  const placeOf = (found: Finding) => JSON.stringify([found.path, found.issue.params.isKey]);
  const choices = new Set(findings.filter((found) => found.issue.code === "one-of").map(placeOf));
  const needed = findings.filter((found) => found.issue.code !== "type" || !choices.has(placeOf(found)));
  return distinct(needed);
}

/** Without `verbose`, a `const` that `$data` took from a sibling, such as a password, shows only in being equal to it. */
function withSiblingNamed({ error, findings }: Entry, input: unknown): readonly Finding[] {
  const { allowedValue } = error.params;
  const [found] = findings;
  if (found?.issue.code !== "one-of" || typeof allowedValue !== "string" || "schema" in error || found.isFinal)
    return findings;
  const parent = valueAt(input, found.path.slice(0, -1));
  const value = isRecord(parent) && Object.keys(parent).find((key) => parent[key] === allowedValue);
  return value ? [{ ...found, issue: { ...found.issue, ...issue("same", { other: fieldParam(value) }) } }] : findings;
}

/** What `error` comes to. It takes the errors that only explain it out of `earlier`. */
function findingsOf(error: AjvError, origin: Origin, earlier: Entry[], input: unknown): Finding[] {
  const { keyword, params, propertyName } = error;
  const path = pathOf(error, origin, input);
  const value = propertyName ?? ("data" in error ? error.data : valueAt(input, path));
  if (keyword === "anyOf" || keyword === "oneOf") {
    const { branches, isGuess } = splitBranches(takeInner(earlier, error, true), error);
    if (!params.passingSchemas) return resolveUnion(branches.map(tidy), path, value, isGuess);
  }
  if (keyword === "contains") {
    const tried = takeInner(earlier, error, false).find(
      (entry) => entry.error.schemaPath === `${error.schemaPath}/const`,
    );
    const item = tried?.error.params.allowedValue;
    const isOnce = params.minContains === 1 && params.maxContains === undefined;
    if (isOnce && item !== undefined && !isRecord(tried?.error.schema))
      return [{ path, issue: issue("includes", { item }) }];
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
    entries.push({ error, origin, findings: applyOptions(placed, error, ownMessage, options) });
  }
  return toTree(tidy(entries.flatMap((entry) => withSiblingNamed(entry, input))));
}
