import type { Issue } from "../errors/issue";
import { getOwn, isRecord } from "../errors/own";
import type { Param } from "../errors/param";
import type { ErrorTree } from "../errors/tree";
import type { Outcome } from "./async";
import { schemaIssue } from "./define";
import { inspect, unwrapped } from "./inspect";
import type { AnyRule, AnySchema } from "./types";

// Which of a union's failed options did the person mean?

/** The outcome of trying one option. */
export interface Trial extends Outcome {
  errorCount: number;
}

const codeOf = (issue: Issue | undefined) => issue?.baseCode ?? issue?.code;
const firstIssue = (tree: ErrorTree | undefined) => tree?.errors[0];

/** The option refused the value outright, rather than something about it. */
function isMisfit({ failure }: Trial): boolean {
  const code = codeOf(firstIssue(failure?.tree));
  return !!failure?.unusable && (code === "type" || code === "one-of" || code === "required");
}

/** How far a number is from the limits that it broke. */
function distance(input: unknown, issues: readonly Issue[]): number {
  if (typeof input !== "number" && typeof input !== "bigint") return 0;
  const limits = issues.flatMap(({ params }) => [params.min, params.max]).filter((limit) => limit !== undefined);
  const gaps = limits.map((limit) => Math.abs(Number(input) - Number(isRecord(limit) ? limit.value : limit)));
  return gaps.length ? Math.min(...gaps) : 0;
}

/** Lower is nearer, and an earlier entry outweighs all later ones. */
function remoteness(trial: Trial, input: unknown, option: AnySchema): number[] {
  const { failure, errorCount } = trial;
  const target = unwrapped(option);
  let wrongTags = 0;
  let strangeKeys = 0;
  if (isRecord(input) && target.kind === "object") {
    const keys = Object.keys(target.shape);
    for (const key of keys) {
      const isTag = unwrapped(target.shape[key]!).kind === "literal";
      if (isTag && codeOf(firstIssue(getOwn(failure?.tree.properties, key))) === "one-of") wrongTags++;
    }
    strangeKeys = -keys.filter((key) => Object.hasOwn(input, key)).length;
  }
  return [wrongTags, strangeKeys, failure?.unusable ? 1 : 0, errorCount, distance(input, failure?.tree.errors ?? [])];
}

/** The trial nearest to valid, the earlier on a tie; none if the input has no option's type. */
export function nearest(trials: readonly Trial[], input: unknown, options: readonly AnySchema[]): Trial | undefined {
  let best: Trial | undefined;
  let bestScore: number[] = [];
  trials.forEach((trial, index) => {
    if (isMisfit(trial)) return;
    const score = remoteness(trial, input, options[index]!);
    const deciding = score.findIndex((part, rank) => part !== bestScore[rank]);
    if (!best || score[deciding]! < bestScore[deciding]!) [best, bestScore] = [trial, score];
  });
  return best;
}

/** Gives the one issue for input that has no option's type. It names the types and the literals. */
export function alternativesIssue(options: readonly AnySchema[], rules: readonly AnyRule[]) {
  const required = schemaIssue(rules, "required");
  let listed: Issue | undefined;
  const list = () => {
    const expected = new Set<string>();
    const values = new Set<Param | bigint>();
    const seen = new Set(options.map(unwrapped));
    for (const option of seen) {
      if (option.kind === "union") for (const inner of option.options) seen.add(unwrapped(inner));
      else if (option.kind === "literal" || option.kind === "one-of")
        for (const value of option.options) values.add(value);
      else expected.add(typeName(option));
    }
    if (expected.size === 0) return schemaIssue(rules, "one-of", { options: values });
    return schemaIssue(rules, "type", {
      expected: expected.size === 1 && values.size === 0 ? [...expected][0] : expected,
      options: values.size ? values : undefined,
    });
  };
  return (input: unknown): Issue => (input == null ? required : (listed ??= list()));
}

function typeName(schema: AnySchema): string {
  const { kind } = inspect(schema);
  if (kind === "record" || kind === "variant") return "object";
  return kind === "tuple" ? "array" : kind === "unknown" ? "instance" : kind;
}
