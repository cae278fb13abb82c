import { demand } from "../../errors/mistake";
import type { ErrorTree } from "../../errors/tree";
import { builtIn } from "../shared/built-in";
import {
  applyOptions,
  asKey,
  type Finding,
  foreignIssue,
  type InteropOptions,
  kebab,
  listOf,
  toTree,
} from "../shared/findings";
import { rootSpot, type Spot, spotBelow, UNSEEN } from "../shared/places";
import { resolveUnion } from "../shared/unions";
import { type Detailed, ownMessageOf, type ZodIssue } from "./issue";
import { zodCounterpart } from "./kinds";
import { asVersion4 } from "./version-3";

type Options = InteropOptions<ZodIssue>;

function read(given: Detailed, spot: Spot, options: Options): Finding[] {
  const { code = "" } = given;
  const { path } = spot;
  const value = "input" in given ? given.input : spot.value;
  if (code === "unrecognized_keys" && given.keys)
    return given.keys.map((key) => ({ path: [...path, key], issue: builtIn("unknown-key") }));
  if (code === "invalid_union" && given.errors?.length) {
    const branches = given.errors.map((branch) => zodFindings(branch, spot, options));
    return resolveUnion(branches, path, value);
  }
  // These are about a key, or an entry that has no path, so the input at this path says nothing of them.
  if ((code === "invalid_key" || code === "invalid_element") && given.issues) {
    const inner = zodFindings(given.issues, { path, value: UNSEEN }, options);
    return code === "invalid_key" ? inner.map(asKey) : inner;
  }
  const issue = zodCounterpart(given, value);
  if (issue) return [{ path, issue }];
  const { format, message } = given;
  const general = ownMessageOf(given) ? undefined : format ? "pattern" : "invalid";
  return [{ path, issue: foreignIssue(`zod-${kebab(format ?? code)}`, message), general }];
}

/** Zod 4 checks the length of whatever has one, even of a list where it has just asked for text. */
const measuresMisfit = ({ code }: ZodIssue, { path }: Spot, before: Finding | undefined) =>
  (code === "too_small" || code === "too_big") &&
  before?.issue.code === "type" &&
  before.path.length === path.length &&
  before.path.every((step, depth) => step === path[depth]);

const ownMessageOfEither = (given: ZodIssue) => ownMessageOf(asVersion4(given));

/** `base` is where the issues' paths start. */
export function zodFindings(issues: readonly ZodIssue[], base: Spot, options: Options): Finding[] {
  const findings: Finding[] = [];
  for (const given of issues) {
    demand(Array.isArray(given?.path), "fromZod needs the issues of Zod 4 or 3");
    const spot = spotBelow(base, given.path);
    if (measuresMisfit(given, spot, findings.at(-1))) continue;
    const found = read(asVersion4(given), spot, options);
    for (const one of applyOptions(found, given, ownMessageOfEither, options)) findings.push(one);
  }
  return findings;
}

/**
 * An error of Zod 3, 4 or Mini, or its issues, as a tree with saywhy's codes. With `input`, a missing
 * choice or union is `required`, as a missing field of any other type is without it.
 *
 * @example flatten(fromZod(Order.safeParse(input).error, input), t)
 */
export function fromZod<Foreign extends ZodIssue>(
  error: { readonly issues: readonly Foreign[] } | readonly Foreign[] | null | undefined,
  input?: unknown,
  options: InteropOptions<Foreign> = {},
): ErrorTree {
  const issues = listOf(
    error && typeof error === "object" && "issues" in error ? error.issues : error,
    "fromZod needs a ZodError or its issues",
  );
  return toTree(zodFindings(issues, rootSpot(input), options as Options));
}
