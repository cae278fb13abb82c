import * as ftl from "@fluent/syntax";
import type { Param, Params } from "../../errors/param";
import type { Tag } from "../../fluent/tags";
import { LONGEST_LIST, variantFor } from "../../fluent/variants";
import { looksNumeric, pluralsOf } from "../catalog/plurals";
import { isLimit, SAMPLE_DATE } from "../catalog/samples";
import { keyOf, nodesOf, selectorOf, variablesOf } from "../catalog/syntax";
import { paramOf } from "../catalog/variables";

// Params that between them reach every variant of some patterns.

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

/** Params that select an attribute for which there is no sample, such as `.with-status-404`. */
export function paramsFor(attribute: string, samples: readonly Params[]): Params[] {
  const name = paramOf(attribute, samples.flatMap(Object.keys)) ?? attribute.split("-")[1] ?? "";
  const sample = samples.find((each) => name in each) ?? samples[0];
  const text = attribute.slice(`with-${name}-`.length);
  const many = Array.from({ length: LONGEST_LIST + 1 }, (_, index) => index + 1);
  const kinded = [SAMPLE_DATE, { kind: "instant", value: "2030-03-01T14:30:00.000Z" }] as const;
  const values: Param[] = [["‹A›"], many, ...kinded, +text, text];
  return (text ? values : [sample?.[name] ?? true])
    .map((value) => ({ ...sample, [name]: value }))
    .filter((params) => variantFor([attribute], params))
    .slice(0, 1);
}

/** A number for each plural category, and those that show a category coming round again, such as 21. */
function numbersFor(tags: readonly Tag[], exact: readonly number[], mayHaveFraction: boolean): number[] {
  const numbers = tags.flatMap((tag) => {
    const { wholeNumbers, categoryOf } = pluralsOf(tag);
    const firsts = [...wholeNumbers.values()].flatMap((all) => all.find((number) => !exact.includes(number)) ?? []);
    const again = [21, 22].filter((number) => categoryOf(number) !== categoryOf(25));
    const rare = [1_000_000, ...(mayHaveFraction ? [1.5] : [])].filter(
      (number) => !wholeNumbers.has(categoryOf(number)),
    );
    return [...firsts, ...again, ...rare, ...(mayHaveFraction ? [1.5] : [])];
  });
  return [...new Set([...exact, ...numbers])].sort((a, b) => a - b);
}

/** Sets a param, and keeps `min` below `max`. */
function withParam(params: Params, name: string, value: Param): Params {
  const changed = { ...params, [name]: value };
  const { min, max } = changed;
  if (typeof min !== "number" || typeof max !== "number" || min < max) return changed;
  return name === "max" ? { ...changed, min: Math.max(0, Math.ceil(max - 1)) } : { ...changed, max: min + 5 };
}

/** The keys of all selections on a variable. */
export const keysFor = (patterns: readonly ftl.Pattern[], name: string) => [
  ...new Set(
    nodesOf(patterns, ftl.SelectExpression)
      .filter((select) => selectorOf(select) === name)
      .flatMap(({ variants }) => variants.map(keyOf)),
  ),
];

export const selectorsOf = (patterns: readonly ftl.Pattern[]) => [
  ...new Set(nodesOf(patterns, ftl.SelectExpression).flatMap((select) => selectorOf(select) ?? [])),
];

const MAX_COMBINATIONS = 200;

/** `params`, once for each combination of variants that the patterns have. */
export function vary(params: Params, patterns: readonly ftl.Pattern[], tags: readonly Tag[], mayHaveFraction: boolean) {
  let varied = [params];
  for (const name of selectorsOf(patterns).filter((each) => !isFromPath(each))) {
    const keys = keysFor(patterns, name);
    const exact = keys.filter((key) => typeof key === "number");
    const sample = params[name];
    if (sample === undefined || typeof sample === "object") continue;
    const values = typeof sample === "number" ? numbersFor(tags, exact, mayHaveFraction) : keys;
    varied = varied.flatMap((each) => values.map((value) => withParam(each, name, value))).slice(0, MAX_COMBINATIONS);
  }
  return varied;
}
