import type { Issue } from "../errors/issue";
import { isRecord } from "../errors/own";
import type { Param } from "../errors/param";
import { schemaIssue } from "./define";
import { alternativesOf, inspect, type KnownSchema } from "./inspect";
import { countWrongTags, firstCode, withAllTags } from "./tags";
import type { Trial } from "./trials";
import type { AnyRule, AnySchema } from "./types";

// Which of a union's failed options did the person mean?

/** The option refused the value outright, rather than something about it. */
function isMisfit({ failure }: Trial, input: unknown): boolean {
  const code = firstCode(failure?.tree);
  // For input that is there, `required` comes from `notBlank()`.
  return !!failure?.unusable && (code === "type" || code === "one-of" || (code === "required" && input == null));
}

/** How far a number is from the limits that it broke. */
function distance(input: unknown, issues: readonly Issue[]): number {
  if (typeof input !== "number" && typeof input !== "bigint") return 0;
  const limits = issues.flatMap(({ params }) => [params.min, params.max]).filter((limit) => limit !== undefined);
  const gaps = limits.map((limit) => Math.abs(Number(input) - Number(isRecord(limit) ? limit.value : limit)));
  return gaps.length ? Math.min(...gaps) : 0;
}

/** Lower is nearer, and an earlier entry outweighs all later ones. */
function remoteness(trial: Trial, input: unknown, option: AnySchema, options: readonly AnySchema[]): number[] {
  const { failure, errorCount } = trial;
  const keysGiven = (inner: KnownSchema) =>
    inner.kind === "object" && isRecord(input)
      ? Object.keys(inner.shape).filter((key) => Object.hasOwn(input, key)).length
      : 0;
  const known = Math.max(...alternativesOf([option]).map(keysGiven));
  const gap = distance(input, failure?.tree.errors ?? []);
  return [countWrongTags(trial, option, options), -known, failure?.unusable ? 1 : 0, errorCount, gap];
}

/** The trial nearest to valid, the earlier on a tie; none if the input has no option's type. */
export function nearest(trials: readonly Trial[], input: unknown, options: readonly AnySchema[]): Trial | undefined {
  const rivals: Trial[] = [];
  let best: Trial | undefined;
  let bestScore: number[] = [];
  trials.forEach((trial, index) => {
    if (isMisfit(trial, input)) return;
    rivals.push(trial);
    const score = remoteness(trial, input, options[index]!, options);
    const deciding = score.findIndex((part, rank) => part !== bestScore[rank]);
    if (!best || score[deciding]! < bestScore[deciding]!) [best, bestScore] = [trial, score];
  });
  return best && withAllTags(best, rivals);
}

/** Gives the one issue for input that has no option's type. It names the types and the literals. */
export function alternativesIssue(options: readonly AnySchema[], rules: readonly AnyRule[]) {
  const required = schemaIssue(rules, "required");
  let listed: Issue | undefined;
  const list = () => {
    const expected = new Set<string>();
    const values = new Set<Param | bigint>();
    for (const option of alternativesOf(options)) {
      if (option.kind === "literal" || option.kind === "one-of") for (const value of option.options) values.add(value);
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
  if (kind === "record") return "object";
  return kind === "tuple" ? "array" : kind === "unknown" ? "instance" : kind;
}
