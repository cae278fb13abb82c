import { type Issue, reword } from "../errors/issue";
import { getOwn, isRecord, setOwn } from "../errors/own";
import type { Param } from "../errors/param";
import type { ErrorTree } from "../errors/tree";
import { schemaIssue } from "./define";
import { inspect, unwrapped } from "./inspect";
import type { Shape } from "./object";
import type { Trial } from "./trials";
import type { AnyRule, AnySchema } from "./types";

// Which of a union's failed options did the person mean?

const codeOf = (issue: Issue | undefined) => issue?.baseCode ?? issue?.code;
const firstIssue = (tree: ErrorTree | undefined) => tree?.errors[0];

/** The option refused the value outright, rather than something about it. */
function isMisfit({ failure }: Trial, input: unknown): boolean {
  const code = codeOf(firstIssue(failure?.tree));
  // For input that is there, `required` comes from `notBlank()`.
  return !!failure?.unusable && (code === "type" || code === "one-of" || (code === "required" && input == null));
}

/** The issue of a key whose value is none of those that the option allows. */
function wrongChoice({ failure }: Trial, key: string): Issue | undefined {
  const issue = firstIssue(getOwn(failure?.tree.properties, key));
  return codeOf(issue) === "one-of" ? issue : undefined;
}

function fieldsOf(option: AnySchema): Shape {
  const target = unwrapped(option);
  return target.kind === "object" ? target.shape : {};
}

/** A literal tells options apart. So does a choice, if another option has one at the same key. */
function isTag(key: string, option: AnySchema, options: readonly AnySchema[]): boolean {
  const kindIn = (each: AnySchema) => {
    const field = getOwn(fieldsOf(each), key);
    return field && unwrapped(field).kind;
  };
  const isRival = (other: AnySchema) => other !== option && /^(literal|one-of)$/.test(kindIn(other)!);
  return kindIn(option) === "literal" || (kindIn(option) === "one-of" && options.some(isRival));
}

/** Where every option refuses a tag, its error lists the values of them all. */
function withAllTags(best: Trial, rivals: readonly Trial[]): Trial {
  const { failure } = best;
  if (!failure?.tree.properties || failure.pending || rivals.length < 2) return best;
  const properties = { ...failure.tree.properties };
  for (const [key, node] of Object.entries(properties)) {
    const lists = rivals.map((trial) => wrongChoice(trial, key)?.params.options);
    if (!lists.every(Array.isArray)) continue;
    const options = [...new Map(lists.flat().map((value) => [JSON.stringify(value), value])).values()];
    const errors = [reword(node.errors[0]!, { params: { options } }), ...node.errors.slice(1)];
    setOwn(properties, key, { ...node, errors });
  }
  return { ...best, failure: { ...failure, tree: { ...failure.tree, properties } } };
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
  const known = isRecord(input) ? Object.keys(fieldsOf(option)).filter((key) => Object.hasOwn(input, key)) : [];
  const wrongTags = known.filter((key) => wrongChoice(trial, key) && isTag(key, option, options));
  const gap = distance(input, failure?.tree.errors ?? []);
  return [wrongTags.length, -known.length, failure?.unusable ? 1 : 0, errorCount, gap];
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
