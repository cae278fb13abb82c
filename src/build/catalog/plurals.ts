import * as ftl from "@fluent/syntax";
import { remember } from "../../wording/memo";
import { formatLocale, type Tag } from "../../wording/tags";
import { keyOf, selectorOf } from "./syntax";

export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** Plural rules repeat after a hundred. Zero comes last, as the least natural example. */
export const WHOLE_NUMBERS = [...Array.from({ length: 220 }, (_, index) => index + 1), 0];

export interface Plurals {
  readonly categoryOf: (number: number) => string;
  readonly categories: readonly string[];
  /** The everyday whole numbers of each category that has some. Polish `other` and French `many` have none. */
  readonly wholeNumbers: ReadonlyMap<string, readonly number[]>;
}

const known = new Map<string, Plurals>();

function rulesOf(tag: Tag, type: Intl.PluralRuleType): Plurals {
  const rules = new Intl.PluralRules(formatLocale(tag, []), { type });
  const { pluralCategories } = rules.resolvedOptions();
  const ofWhole = new Map<number, string>(WHOLE_NUMBERS.map((number) => [number, rules.select(number)]));
  const categoryOf = (number: number) => ofWhole.get(number) ?? rules.select(number);
  const categories = CATEGORIES.filter((category) => pluralCategories.some((each) => each === category));
  const groups = categories.map((name) => [name, WHOLE_NUMBERS.filter((n) => categoryOf(n) === name)] as const);
  return { categoryOf, categories, wholeNumbers: new Map(groups.filter(([, all]) => all.length)) };
}

/** The plural rules with which the localizer formats this language. */
export const pluralsOf = (tag: Tag, type: Intl.PluralRuleType = "cardinal"): Plurals =>
  remember(known, `${tag.text} ${type}`, () => rulesOf(tag, type));

/** The text of a named argument of a call, such as the `style` of `NUMBER()`. */
export const argumentOf = (call: ftl.FunctionReference, name: string) =>
  call.arguments.named.find((argument) => argument.name.name === name)?.value.value;

/** `NUMBER($n, type: "ordinal")` chooses between first, second and third. */
export const pluralTypeOf = ({ selector }: ftl.SelectExpression): Intl.PluralRuleType =>
  selector instanceof ftl.FunctionReference && argumentOf(selector, "type") === "ordinal" ? "ordinal" : "cardinal";

/** The variant whose key a number matches: as in Fluent, the first. Otherwise it gets the default. */
export const matchOf = ({ variants }: ftl.SelectExpression, number: number, { categoryOf }: Plurals) =>
  variants.find((variant) => [number, categoryOf(number)].includes(keyOf(variant)));

/** Whether the keys show that a variable of unknown type is a number. */
export function looksNumeric(select: ftl.SelectExpression): boolean {
  const name = selectorOf(select);
  if (!name || /^label(-|$)/.test(name)) return false;
  const keys = select.variants.map(keyOf);
  const isCategory = (key: string | number) => typeof key === "number" || CATEGORIES.includes(key);
  return keys.every(isCategory) || (keys.includes("one") && keys.includes("other"));
}
