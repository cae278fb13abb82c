import { issue, type Wording } from "../errors/issue";
import { demand, demandCount } from "../errors/mistake";
import { getOwn, isRecord } from "../errors/own";
import { getChild } from "../errors/tree";
import { entries } from "../errors/walk";
import { indexedItems } from "../schema/lists";
import { type Failure, report } from "../schema/state";
import type { Rule, Uninferred } from "../schema/types";
import { constraint, ruleIssue, type WordingOf } from "./define";
import { isAmong, numbering } from "./equality";

type Sized = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
type Listed<Item> = readonly Item[] | ReadonlySet<Item>;
type Fields = Readonly<Record<string, unknown>>;

/** A rule that runs whatever the children are. The failure tells it of those that the value had to leave out. */
function onContainer<Value>(
  code: string,
  params: Fields,
  fits: (value: Value, failure?: Failure) => boolean,
  options: Wording<never> | undefined,
): Rule<Value> {
  const rule = constraint(code, params, fits, options, true);
  return {
    ...rule,
    step(value: Value, state) {
      if (!fits(value, state.failure)) report(state, rule.issue!);
      return value;
    },
  };
}

const LACKS_TYPE = /^(type|one-of|required)$/;

const unusableWhere = (failure: Failure | undefined, counts: (code: string, isKey: unknown) => unknown) =>
  [...(failure?.unusable ?? [])].filter((step) => {
    const first = getChild(failure?.tree, step)?.errors[0];
    return counts(first?.baseCode ?? first?.code ?? "", first?.params.isKey);
  });

function sizeOf(value: Sized, failure: Failure | undefined): number {
  if ("length" in value) return value.length;
  if (failure?.unusable && value instanceof Set) return indexedItems(value).length;
  return (
    value.size +
    (failure && value instanceof Map
      ? unusableWhere(failure, (code, isKey) => isKey && LACKS_TYPE.test(code)).length
      : 0)
  );
}

const keysOf = (value: Fields, failure: Failure | undefined) =>
  failure?.unusable
    ? [...new Set([...Object.keys(value), ...unusableWhere(failure, (code) => code !== "required")])]
    : Object.keys(value);

function counting<Value>(
  code: string,
  name: string,
  limit: number,
  fits: (value: Value, failure?: Failure) => boolean,
  options?: Wording<never>,
) {
  demandCount(code, limit);
  return onContainer(code, { [name]: limit }, fits, options);
}

export const minItems = (min: number, options?: WordingOf<"min-items">) =>
  counting<Sized>("min-items", "min", min, (value, failure) => sizeOf(value, failure) >= min, options);

export const maxItems = (max: number, options?: WordingOf<"max-items">) =>
  counting<Sized>("max-items", "max", max, (value, failure) => sizeOf(value, failure) <= max, options);

export const itemCount = (count: number, options?: WordingOf<"item-count">) =>
  counting<Sized>("item-count", "count", count, (value, failure) => sizeOf(value, failure) === count, options);

export const minProperties = (min: number, options?: WordingOf<"min-properties">) =>
  counting<Fields>("min-properties", "min", min, (value, failure) => keysOf(value, failure).length >= min, options);

export const maxProperties = (max: number, options?: WordingOf<"max-properties">) =>
  counting<Fields>("max-properties", "max", max, (value, failure) => keysOf(value, failure).length <= max, options);

export const hasKey = (key: string, options?: WordingOf<"has-key">) =>
  onContainer<Fields>("has-key", { key }, (value, failure) => keysOf(value, failure).includes(key), options);

/** `transform` and `checked` give no value for an item that only fails a constraint. */
const isWithheld = (failure: Failure, index: string | number) =>
  entries(getChild(failure.tree, index)!).every(([, { code, baseCode = code }]) => !LACKS_TYPE.test(baseCode));

/** Some usable item equals `item` by JSON value. */
export function includes<Item>(item: Uninferred<Item>, options?: WordingOf<"includes">) {
  const fits = (items: Listed<Item>, failure?: Failure) => {
    demand(typeof items !== "string", "includes is for lists and sets; text has contains");
    const unusable = failure?.unusable;
    if (!unusable) return isAmong(item, [...items]);
    const usable = indexedItems(items).flatMap(([index, each]) => (unusable.has(index) ? [] : [each]));
    // A withheld item may be the one, and then asking for it would be wrong.
    return isAmong(item, usable) || [...unusable].some((index) => isWithheld(failure, index));
  };
  return onContainer("includes", { item }, fits, options);
}

type UniqueBy<Item> = (keyof Item & string) | ((item: Item) => unknown);

/**
 * No two items are equal by JSON value, or by a key or a function of them. Each group of equal
 * items is one issue on the list. An item for which `by` gives undefined is left out.
 */
export function unique<Item>(by?: UniqueBy<Uninferred<Item>>, options?: WordingOf<"unique">): Rule<Listed<Item>>;
export function unique<Item>(options: WordingOf<"unique">): Rule<Listed<Item>>;
export function unique(
  first?: UniqueBy<Fields> | WordingOf<"unique">,
  second?: WordingOf<"unique">,
): Rule<Listed<Fields>> {
  const [by, options] = typeof first === "object" ? [undefined, first] : [first, second];
  return {
    name: "unique",
    params: { by },
    issue: ruleIssue("unique", {}, options),
    partial: true,
    step(items: Listed<Fields>, state) {
      const numberOf = numbering();
      const firstAt = new Map<number, number>();
      const groups = new Map<number, number[]>();
      for (const [index, item] of indexedItems(items)) {
        const isUnusable = state.failure?.unusable?.has(index);
        const position = index + 1;
        if (typeof by !== "string" && isUnusable) continue;
        // A key can still be read from an item whose other fields are unusable.
        const compared =
          typeof by === "string" ? (isRecord(item) ? getOwn(item, by) : undefined) : by ? by(item) : item;
        if (compared === undefined || (isUnusable && typeof compared === "object")) continue;
        const number = numberOf(compared);
        const earlier = firstAt.get(number);
        if (!earlier) firstAt.set(number, position);
        else if (!groups.get(earlier)?.push(position)) groups.set(earlier, [earlier, position]);
      }
      for (const positions of groups.values()) {
        if (state.room >= 0) report(state, issue("unique", { positions }, options as Wording));
      }
      return items;
    },
  };
}
