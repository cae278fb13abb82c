import type { ContainerKind } from "../../engine/rule-traits";
import type { Failure } from "../../engine/state";
import type { AnySchema, Rule } from "../../engine/types";
import { isMap, isSet } from "../../errors/built-ins";
import type { Issue } from "../../errors/issue";
import { demandCount } from "../../errors/mistake";
import { isOriginally } from "../../errors/original-code";
import { getChild } from "../../errors/tree";
import { controlOf } from "../../schema/control";
import { indexedItems } from "../../schema/lists";
import type { WordingOf } from "../constraint";
import { type ContainerTest, lacksType, onContainer } from "./container";

type Sized = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
type Fields = Readonly<Record<string, unknown>>;

const SIZED: readonly ContainerKind[] = ["array", "tuple", "set", "map"];
const KEYED: readonly ContainerKind[] = ["object", "record"];

/** The unusable children whose first issue counts. */
const unusableWhere = (failure: Failure | undefined, counts: (first: Issue | undefined) => unknown) =>
  [...(failure?.unusable ?? [])].filter((step) => counts(getChild(failure?.tree, step)?.errors[0]));

function sizeOf(value: Sized, failure: Failure | undefined): number {
  if ("length" in value) return value.length;
  if (!failure?.unusable) return value.size;
  if (isSet(value)) return indexedItems(value).length;
  const leftOut = isMap(value) ? unusableWhere(failure, (first) => first?.params.isKey && lacksType(first)) : [];
  return value.size + leftOut.length;
}

const keysOf = (value: Fields, failure: Failure | undefined) =>
  failure?.unusable
    ? [...new Set([...Object.keys(value), ...unusableWhere(failure, (first) => !isOriginally(first, "required"))])]
    : Object.keys(value);

/** Options and files are chosen, where other items are added. */
function listHints(owner: AnySchema) {
  const control = controlOf(owner);
  return { control: control === "choices" || control === "files" ? control : undefined };
}

const limitingSize = <Value>(rule: Rule<Value>): Rule<Value> => ({ ...rule, limitsSize: true });

/** At least `min` items in a list, set or map. Says: "Include at least 2 items." */
export function minItems(min: number, options?: WordingOf<"min-items">) {
  demandCount("min-items", min);
  const test: ContainerTest<Sized> = (value, failure) => sizeOf(value, failure) >= min;
  return onContainer("min-items", { min }, SIZED, test, options, listHints);
}

/** At most `max` items in a list, set or map. Says: "Include no more than 1 item." */
export function maxItems(max: number, options?: WordingOf<"max-items">) {
  demandCount("max-items", max);
  const test: ContainerTest<Sized> = (value, failure) => sizeOf(value, failure) <= max;
  return limitingSize(onContainer("max-items", { max }, SIZED, test, options, listHints));
}

/** Exactly `count` items in a list, set or map. Says: "Include exactly 1 item." */
export function itemCount(count: number, options?: WordingOf<"item-count">) {
  demandCount("item-count", count);
  const test: ContainerTest<Sized> = (value, failure) => sizeOf(value, failure) === count;
  return limitingSize(onContainer("item-count", { count }, SIZED, test, options));
}

/** At least `min` keys in a record or object. Says: "Include at least 1 entry." */
export function minProperties(min: number, options?: WordingOf<"min-properties">) {
  demandCount("min-properties", min);
  const test: ContainerTest<Fields> = (value, failure) => keysOf(value, failure).length >= min;
  return onContainer("min-properties", { min }, KEYED, test, options);
}

/** At most `max` keys in a record or object. Says: "Include no more than 1 entry." */
export function maxProperties(max: number, options?: WordingOf<"max-properties">) {
  demandCount("max-properties", max);
  const test: ContainerTest<Fields> = (value, failure) => keysOf(value, failure).length <= max;
  return limitingSize(onContainer("max-properties", { max }, KEYED, test, options));
}

/** The record or object has this key of its own. Says: "Add an entry named “default”." */
export function hasKey(key: string, options?: WordingOf<"has-key">) {
  const test: ContainerTest<Fields> = (value, failure) => keysOf(value, failure).includes(key);
  return onContainer("has-key", { key }, KEYED, test, options);
}
