import * as ftl from "@fluent/syntax";
import { looksNumeric, type Plurals, pluralsOf, pluralTypeOf } from "../../build/catalog/plurals";
import { attributeFor, isLimit, type Sample, valuesOf } from "../../build/catalog/samples";
import { keyOf, nodesOf, selectorOf, variablesOf } from "../../build/catalog/syntax";
import { paramOf } from "../../build/catalog/variables";
import type { Param, Params } from "../../errors/param";
import { LONGEST_LIST } from "../../wording/parts/variants";
import type { Tag } from "../../wording/tags";

// Params that between them reach every variant of some patterns.

const SAMPLE_DATE = { kind: "date", value: "2030-03-01" } as const;

const isFromPath = (name: string) => /^(label(-.+)?|position|alternatives)$/.test(name);

/** Params for a message of the user's own, going by how it uses its variables. */
export function guessParams(patterns: readonly ftl.Pattern[]): Params {
  const calls = nodesOf(patterns, ftl.FunctionReference);
  const counted = nodesOf(patterns, ftl.SelectExpression).filter(looksNumeric).map(selectorOf);
  const guess = (name: string): Param => {
    const isPassedTo = (...functions: string[]) =>
      calls.some((call) => functions.includes(call.id.name) && variablesOf(call).has(name));
    if (isPassedTo("DATETIME")) return SAMPLE_DATE;
    if (isPassedTo("AND", "OR")) return ["‹A›", "‹B›"];
    if (name === "max") return 20;
    return isPassedTo("NUMBER") || counted.includes(name) || isLimit(name) ? 3 : `‹${name}›`;
  };
  const names = [...variablesOf(patterns)].filter((name) => !isFromPath(name));
  return Object.fromEntries(names.map((name) => [name, guess(name)]));
}

/** A sample that selects an attribute which no built-in one does, such as `.with-status-404`. */
export function sampleFor(attribute: string, samples: readonly Sample[]): Sample[] {
  const condition = attribute.replace(/^in-file-?/, "");
  const name = paramOf(attribute, samples.map(valuesOf).flatMap(Object.keys)) ?? condition.split("-")[1] ?? "";
  const sample = samples.find((each) => name in valuesOf(each)) ?? samples[0]!;
  const text = condition.slice(`with-${name}-`.length);
  const many = Array.from({ length: LONGEST_LIST + 1 }, (_, index) => index + 1);
  const kinded = [SAMPLE_DATE, { kind: "instant", value: "2030-03-01T14:30:00.000Z" }] as const;
  const values: Param[] = [["‹A›"], many, ...kinded, +text, text];
  const medium = condition === attribute ? undefined : "file";
  return (text ? values : [valuesOf(sample)[name] ?? true])
    .map((value): Sample => ({ ...sample, params: { ...sample.params, [name]: value }, medium }))
    .filter((each) => attributeFor([attribute], each))
    .slice(0, 1);
}

/** Which numbers a param can be, going by the samples of its code. Without samples, any. */
function rangeOf(name: string, known: readonly Sample[] | undefined) {
  const numbers = known?.map(({ params }) => params[name]).filter((value) => typeof value === "number");
  return {
    hasZero: numbers?.includes(0) ?? true,
    hasFractions: numbers?.some((number) => number % 1) ?? true,
  };
}

/** A number for each plural category, and those that show a category coming round again, such as 21. */
function numbersFor(rules: readonly Plurals[], exact: readonly number[], range: ReturnType<typeof rangeOf>): number[] {
  const numbers = rules.flatMap(({ wholeNumbers, categoryOf }) => {
    const firsts = [...wholeNumbers.values()].flatMap((all) => all.find((number) => !exact.includes(number)) ?? []);
    // At 1 another message may stand in, so its category is shown once more.
    const likeOne = wholeNumbers.get(categoryOf(1))?.find((number) => number > 1 && !exact.includes(number)) ?? [];
    const again = [21, 22].filter((number) => categoryOf(number) !== categoryOf(25)).concat(likeOne);
    return [...firsts, ...again, ...(wholeNumbers.has(categoryOf(1_000_000)) ? [] : [1_000_000])];
  });
  return [...new Set([...exact, ...numbers, ...(range.hasFractions ? [1.5] : [])])]
    .filter((number) => number || range.hasZero || range.hasFractions)
    .sort((a, b) => a - b);
}

/** Sets a param, and keeps `min` below `max`. */
function withParam(params: Params, name: string, value: Param): Params {
  const changed = { ...params, [name]: value };
  const { min, max } = changed;
  if (typeof min !== "number" || typeof max !== "number" || min < max) return changed;
  return name === "max" ? { ...changed, min: Math.max(0, Math.ceil(max - 1)) } : { ...changed, max: min + 5 };
}

const selectsOn = (patterns: readonly ftl.Pattern[], name: string) =>
  nodesOf(patterns, ftl.SelectExpression).filter((select) => selectorOf(select) === name);

/** The keys of all selections on a variable. */
export const keysFor = (patterns: readonly ftl.Pattern[], name: string) => [
  ...new Set(selectsOn(patterns, name).flatMap(({ variants }) => variants.map(keyOf))),
];

export const selectorsOf = (patterns: readonly ftl.Pattern[]) => [
  ...new Set(nodesOf(patterns, ftl.SelectExpression).flatMap((select) => selectorOf(select) ?? [])),
];

const MAX_COMBINATIONS = 200;

/** `params`, once for each combination of variants that the patterns have. */
export function vary(
  params: Params,
  patterns: readonly ftl.Pattern[],
  tags: readonly Tag[],
  known: readonly Sample[] | undefined,
) {
  let varied = [params];
  for (const name of selectorsOf(patterns).filter((each) => !isFromPath(each))) {
    const keys = keysFor(patterns, name);
    const exact = keys.filter((key) => typeof key === "number");
    const sample = params[name];
    if (sample === undefined || typeof sample === "object") continue;
    const rules = selectsOn(patterns, name).flatMap((select) =>
      tags.map((tag) => pluralsOf(tag, pluralTypeOf(select))),
    );
    const values = typeof sample === "number" ? numbersFor(rules, exact, rangeOf(name, known)) : keys;
    varied = varied.flatMap((each) => values.map((value) => withParam(each, name, value))).slice(0, MAX_COMBINATIONS);
  }
  return varied;
}
