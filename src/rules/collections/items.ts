import { type Failure, report } from "../../engine/state";
import type { Rule, Uninferred } from "../../engine/types";
import { constantIssue, issue, type Wording } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { isOriginally } from "../../errors/original-code";
import { getOwn, isRecord } from "../../errors/own";
import { getChild } from "../../errors/tree";
import { entries } from "../../errors/walk";
import { reportAt } from "../../schema/children/report-at";
import { indexedItems } from "../../schema/lists";
import { demandOptions, type WordingOf } from "../constraint";
import { isUnanswered } from "../text/blank";
import { isAmong, numbering } from "../values/equality";
import { LISTS, lacksType, onContainer } from "./container";

type Listed<Item> = readonly Item[] | ReadonlySet<Item>;

/** `transform` and `checked` give no value for an item that only fails a constraint. */
const isWithheld = (failure: Failure, index: string | number) =>
  entries(getChild(failure.tree, index)!).every(([, found]) => !lacksType(found));

/** Some usable item equals `item` by JSON value. Says: "Include “owner” in the list." */
export function includes<Item>(item: Uninferred<Item>, options?: WordingOf<"includes">) {
  const test = (items: Listed<Item>, failure?: Failure) => {
    demand(typeof items !== "string", "includes is for lists and sets; text has contains");
    const unusable = failure?.unusable;
    if (!unusable) return isAmong(item, [...items]);
    const usable = indexedItems(items).flatMap(([index, each]) => (unusable.has(index) ? [] : [each]));
    // A withheld item may be the one, and then asking for it would be wrong.
    return isAmong(item, usable) || [...unusable].some((index) => isWithheld(failure, index));
  };
  return onContainer("includes", { item }, LISTS, test, options);
}

type UniqueBy<Item> = (keyof Item & string) | ((item: Item) => unknown);
type RowOptions = WordingOf<"unique-row"> & {
  /** Puts a `unique-row` on each later row, or on its field, in place of one issue on the list. */
  readonly onRows: boolean;
};
type Options = Wording<never> & { readonly onRows?: boolean };
type By = UniqueBy<Record<string, unknown>> | undefined;

/** What an item is compared by, or undefined if it is left out. */
function comparedOf(item: unknown, index: number, by: By, failure: Failure | undefined): unknown {
  const isUnusable = failure?.unusable?.has(index);
  const isKey = typeof by === "string";
  if (isUnusable && !isKey) return;
  // A key can still be read from an item whose other fields are unusable.
  const compared = isKey ? (isRecord(item) ? getOwn(item, by) : undefined) : by ? by(item as never) : item;
  if ((compared === null && by !== undefined) || (isUnusable && typeof compared === "object")) return;
  const row = getChild(failure?.tree, index);
  const errors = isKey ? getChild(row, by) : row;
  const isAskedFor =
    errors && isUnanswered(compared) && entries(errors).some(([, found]) => isOriginally(found, "required"));
  return isAskedFor ? undefined : compared;
}

/** Each item that equals an earlier one, in order: its index and that of the first like it. */
function repeatsIn(items: Listed<unknown>, by: By, failure: Failure | undefined) {
  const numberOf = numbering();
  const firstAt = new Map<number, number>();
  const repeats: [index: number, first: number][] = [];
  for (const [index, item] of indexedItems(items)) {
    const compared = comparedOf(item, index, by, failure);
    if (compared === undefined) continue;
    const number = numberOf(compared);
    const first = firstAt.get(number);
    if (first === undefined) firstAt.set(number, index);
    else repeats.push([index, first]);
  }
  return repeats;
}

/**
 * No two items are equal by JSON value, or by a key or a function of them. Each group of equal items is one issue on
 * the list. An item is left out if `by` gives undefined or null, or blank text that is `required` already.
 * Says: "Items 1 and 3 are the same. Include each item only once."
 */
export function unique<Item>(by: UniqueBy<Uninferred<Item>> | undefined, options: RowOptions): Rule<Listed<Item>>;
export function unique<Item>(options: RowOptions): Rule<Listed<Item>>;
export function unique<Item>(by?: UniqueBy<Uninferred<Item>>, options?: WordingOf<"unique">): Rule<Listed<Item>>;
export function unique<Item>(options: WordingOf<"unique">): Rule<Listed<Item>>;
export function unique(first?: By | Options, second?: Options): Rule<Listed<unknown>> {
  const [by, options] = typeof first === "object" ? [undefined, first] : [first, second];
  demandOptions("unique", options);
  const onRows = options?.onRows;
  const itemKey = typeof by === "string" ? by : undefined;
  return {
    name: "unique",
    params: { by, ...(onRows && { onRows }) },
    issue: constantIssue(onRows ? "unique-row" : "unique", {}, options),
    role: "check",
    fits: LISTS,
    runs: "if-typed",
    itemKey,
    step(items: Listed<unknown>, state) {
      const groups = new Map<number, number[]>();
      for (const [index, first] of repeatsIn(items, by, state.failure)) {
        if (!onRows) {
          if (!groups.get(first)?.push(index + 1)) groups.set(first, [first + 1, index + 1]);
        } else if (state.room >= 0) {
          const path = itemKey === undefined ? [index] : [index, itemKey];
          reportAt(state, path, issue("unique-row", { first: first + 1 }, options as Wording));
        }
      }
      for (const positions of groups.values()) {
        if (state.room >= 0) report(state, issue("unique", { positions }, options as Wording));
      }
      return items;
    },
  };
}
