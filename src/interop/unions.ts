import { issue } from "../errors/issue";
import { distinct, type Param } from "../errors/param";
import type { Path } from "../errors/path";
import type { Finding } from "./findings";

// Which option of another library's union did the person mean? Only the options' errors can tell.

type Branch = readonly Finding[];

const REFUSALS = /^(type|one-of|required|prohibited)$/;
const codeOf = (found: Finding) => found.issue.baseCode ?? found.issue.code;
const optionsOf = (found: Finding) => (found.issue.params.options ?? []) as readonly Param[];

/** The errors that refuse the value at `depth` as a whole. */
export const refusalsIn = (branch: Branch, depth: number): Finding[] =>
  branch.filter((found) => found.path.length === depth && REFUSALS.test(codeOf(found)));

const choicesBelow = (branch: Branch, depth: number) =>
  branch.filter((found) => found.path.length === depth + 1 && codeOf(found) === "one-of");

const wrongTags = (branch: Branch, depth: number) =>
  choicesBelow(branch, depth).filter((found) => optionsOf(found).length === 1).length;

/** How far a number is from the nearest limit that it broke; 0 if that cannot be known. */
function gap(value: unknown, branch: Branch): number {
  const limits = branch.flatMap(({ issue: { code, params } }) =>
    /^(positive|negative)$/.test(code) ? 0 : (params.min ?? params.max ?? []),
  );
  if (typeof value !== "number" || limits.length === 0) return 0;
  return limits.reduce<number>((least, limit) => Math.min(least, Math.abs(value - Number(limit)) || 0), Infinity);
}

/** Lower is nearer, and an earlier entry outweighs all later ones. */
function remoteness(branch: Branch, depth: number, value: unknown): number[] {
  const atFields = (code: string) =>
    branch.filter((found) => found.path.length === depth + 1 && codeOf(found) === code);
  const [strange, missing] = [atFields("unknown-key").length, atFields("required").length];
  // An option that objects to a given field's value at least knows that field.
  const knowsField = branch.filter(({ path }) => path.length > depth).length > strange + missing;
  const isUnusable = branch.some((found) => REFUSALS.test(codeOf(found)));
  return [wrongTags(branch, depth), strange, +!knowsField, missing, +isUnusable, branch.length, gap(value, branch)];
}

/** One issue that names every type and literal. Null is left out, since it only makes a value optional. */
export function alternatives(refusals: readonly Finding[], path: Path): Finding {
  const missing = refusals.find((found) => codeOf(found) === "required");
  if (missing) return missing;
  const expected = distinct(refusals.flatMap((found) => found.issue.params.expected ?? []));
  const options = distinct(refusals.flatMap(optionsOf)).filter((option) => option !== null);
  if (expected.length === 0) return options.length ? { path, issue: issue("one-of", { options }) } : refusals[0]!;
  const params = options.length ? { expected, options } : { expected: expected.length > 1 ? expected : expected[0] };
  return { path, issue: issue("type", params) };
}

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
  const branches = all.filter((branch) => branch.length && !refusalsOf(branch).length);
  const unclear = [{ path, issue: issue("invalid") }];
  if (branches.length === 0) {
    const refusals = all.flatMap(refusalsOf);
    return refusals.length ? [alternatives(refusals, path)] : unclear;
  }
  // The option with the right tag may be hidden behind one with a wrong tag, and then the tag is not to blame.
  const mayHideOption = isGuess && branches.some((branch) => branch.length > 1);
  if (mayHideOption && branches.every((branch) => wrongTags(branch, depth))) return unclear;
  const tag = unknownTag(branches, depth);
  if (tag) return [tag];

  const scored = branches.map((branch) => ({ branch, score: remoteness(branch, depth, value) }));
  const best = scored.reduce((best, next) => {
    const deciding = next.score.findIndex((part, rank) => part !== best.score[rank]);
    return next.score[deciding]! < best.score[deciding]! ? next : best;
  });
  return [...best.branch];
}
