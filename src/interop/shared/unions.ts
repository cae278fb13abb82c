import type { ExpectedType } from "../../errors/codes";
import type { Issue } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { distinct, type Param } from "../../errors/param";
import type { Path } from "../../errors/path";
import { gapToLimits, nearestBy, type Remoteness } from "../../schema/union/ranking";
import { builtIn } from "./built-in";
import type { Finding } from "./findings";
import { requiredAs } from "./missing";

// Which option of another library's union did the person mean? Only the options' errors can tell.

type Branch = readonly Finding[];

const isRefusal = (found: Finding) => isOriginally(found.issue, "type", "one-of", "required", "prohibited");
const optionsOf = (found: Finding) => (found.issue.params.options ?? []) as readonly Param[];

/** The errors that refuse the value at `depth` as a whole. */
export const refusalsIn = (branch: Branch, depth: number): Finding[] =>
  branch.filter((found) => found.path.length === depth && isRefusal(found));

const choicesBelow = (branch: Branch, depth: number) =>
  branch.filter((found) => found.path.length === depth + 1 && isOriginally(found.issue, "one-of"));

const wrongTags = (branch: Branch, depth: number) =>
  choicesBelow(branch, depth).filter((found) => optionsOf(found).length === 1).length;

function remoteness(branch: Branch, depth: number, value: unknown): Remoteness {
  const atFields = (code: "unknown-key" | "required") =>
    branch.filter((found) => found.path.length === depth + 1 && isOriginally(found.issue, code));
  const [strange, missing] = [atFields("unknown-key").length, atFields("required").length];
  // An option that objects to a given field's value at least knows that field.
  const knowsField = branch.filter(({ path }) => path.length > depth).length > strange + missing;
  return {
    wrongTags: wrongTags(branch, depth),
    keyMisfit: [strange, +!knowsField, missing],
    isUnusable: branch.some(isRefusal),
    errorCount: branch.length,
    gap: gapToLimits(
      value,
      branch.map((found) => found.issue),
    ),
  };
}

/** A missing union has a control only if its options agree on one. Literals of any types are a choice. */
function withSharedControl(first: Finding, all: readonly Finding[]): Finding {
  const controls = new Set(all.map((found) => found.issue.hints?.control));
  if (controls.size === 1 || first.isFinal) return first;
  const isChoice = [...controls].every((control) => /^(choice|checkbox|yes-no)$/.test(`${control}`));
  const { hints: _own, ...rest } = first.issue;
  return { ...first, issue: { ...rest, ...requiredAs(isChoice ? "choice" : undefined) } };
}

/** One issue that names every type and literal. Null is left out, since it only makes a value optional. */
export function alternatives(refusals: readonly Finding[], path: Path): Finding {
  const missing = refusals.filter((found) => isOriginally(found.issue, "required"));
  if (missing[0]) return withSharedControl(missing[0], missing);
  const expected = distinct(refusals.flatMap((found) => found.issue.params.expected ?? [])) as ExpectedType[];
  const options = distinct(refusals.flatMap(optionsOf)).filter((option) => option !== null);
  if (expected.length === 0) return options.length ? { path, issue: builtIn("one-of", { options }) } : refusals[0]!;
  const params = options.length ? { expected, options } : { expected: expected.length > 1 ? expected : expected[0]! };
  return { path, issue: builtIn("type", params) };
}

/** The same, for a library that lists the types and literals in one error. */
export const anyOfIssue = (refusals: readonly Issue[]): Issue =>
  alternatives(
    refusals.map((issue) => ({ path: [], issue })),
    [],
  ).issue;

/** `length(0)` as an option only makes a text optional. */
const asksForNothing = ({ path, issue: { code, params } }: Finding, depth: number) =>
  path.length === depth && (code === "length" || code === "max-length") && (params.length ?? params.max) === 0;

/** The tag that every option refuses, each for its own values. */
function unknownTag(branches: readonly Branch[], depth: number): Finding | undefined {
  const byKey = branches.map(
    (branch) => new Map(choicesBelow(branch, depth).map((found) => [found.path[depth], found])),
  );
  for (const [key, first] of byKey[0] ?? []) {
    const refusals = byKey.flatMap((choices) => choices.get(key) ?? []);
    const differ = distinct(refusals.map(optionsOf)).length > 1;
    if (differ && refusals.length === branches.length) return alternatives(refusals, first.path);
  }
}

/**
 * The errors of the nearest option, or one error that names the alternatives. `isGuess` says that the
 * library gave one flat list, so that a branch may hold the errors of the next option too.
 */
export function resolveUnion(all: readonly Branch[], path: Path, value: unknown, isGuess = false): Finding[] {
  const depth = path.length;
  const refusalsOf = (branch: Branch) => refusalsIn(branch, depth);
  const fitting = all.filter((branch) => branch.length && !refusalsOf(branch).length);
  const filled = fitting.filter((branch) => !branch.some((found) => asksForNothing(found, depth)));
  const branches = filled.length ? filled : fitting;
  const unclear = [{ path, issue: builtIn("invalid") }];
  if (branches.length === 0) {
    const refusals = all.flatMap(refusalsOf);
    return refusals.length ? [alternatives(refusals, path)] : unclear;
  }
  // The option with the right tag may be hidden behind one with a wrong tag, and then the tag is not to blame.
  const mayHideOption = isGuess && branches.some((branch) => branch.length > 1);
  if (mayHideOption && branches.every((branch) => wrongTags(branch, depth))) return unclear;
  const tag = unknownTag(branches, depth);
  return tag ? [tag] : [...nearestBy(branches, (branch) => remoteness(branch, depth, value))!];
}
