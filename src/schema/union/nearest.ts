import { schemaIssue } from "../../engine/define";
import type { AnyRule, AnySchema } from "../../engine/types";
import type { ExpectedType } from "../../errors/codes";
import type { Issue } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { isRecord } from "../../errors/own";
import type { Param } from "../../errors/param";
import { unionControl } from "../control";
import { alternativesOf, type BareSchema, isChoice, type KnownSchema } from "../inspect";
import { gapToLimits, nearestBy, type Remoteness } from "./ranking";
import { countWrongTags, withAllTags } from "./tags";
import type { Trial } from "./trials";

/** The option refused the value outright, rather than something about it. */
function isMisfit({ failure }: Trial, input: unknown): boolean {
  const first = failure?.tree.errors[0];
  // For input that is there, `required` comes from `notBlank()`.
  const isRefusal = isOriginally(first, "type", "one-of") || (isOriginally(first, "required") && input == null);
  return !!failure?.unusable && isRefusal;
}

function remoteness(trial: Trial, input: unknown, options: readonly AnySchema[]): Remoteness {
  const { failure, errorCount } = trial;
  const option = options[trial.option]!;
  const keysGiven = (inner: KnownSchema) =>
    inner.kind === "object" && isRecord(input)
      ? Object.keys(inner.shape).filter((key) => Object.hasOwn(input, key)).length
      : 0;
  return {
    wrongTags: countWrongTags(trial, option, options),
    keyMisfit: [-Math.max(...alternativesOf([option]).map(keysGiven))],
    isUnusable: !!failure?.unusable,
    errorCount,
    gap: gapToLimits(input, failure?.tree.errors ?? []),
  };
}

/** The trial nearest to valid; none if the input has no option's type. */
export function nearest(trials: readonly Trial[], input: unknown, options: readonly AnySchema[]): Trial | undefined {
  const rivals = trials.filter((trial) => !isMisfit(trial, input));
  const best = nearestBy(rivals, (trial) => remoteness(trial, input, options));
  return best && withAllTags(best, rivals);
}

/** Gives the one issue for input that has no option's type. It names the types and the literals. */
export function alternativesIssue(options: readonly AnySchema[], rules: readonly AnyRule[]) {
  let required: Issue | undefined;
  const missing = () => schemaIssue(rules, "required", {}, { control: unionControl(options) });
  let listed: Issue | undefined;
  const list = () => {
    const expected = new Set<string>();
    const values = new Set<Param | bigint>();
    for (const option of alternativesOf(options)) {
      if (isChoice(option)) for (const value of option.options) values.add(value);
      else expected.add(TYPE_NAMES[option.kind]);
    }
    if (expected.size === 0) return schemaIssue(rules, "one-of", { options: values });
    return schemaIssue(rules, "type", {
      expected: expected.size === 1 && values.size === 0 ? [...expected][0] : expected,
      options: values.size ? values : undefined,
    });
  };
  return (input: unknown): Issue => (input == null ? (required ??= missing()) : (listed ??= list()));
}

const TYPE_NAMES: Record<Exclude<BareSchema["kind"], "literal" | "one-of" | "union" | "variant">, ExpectedType> = {
  string: "string",
  number: "number",
  bigint: "bigint",
  boolean: "boolean",
  date: "date",
  file: "file",
  unknown: "instance",
  instance: "instance",
  object: "object",
  record: "object",
  array: "array",
  tuple: "array",
  set: "set",
  map: "map",
};
