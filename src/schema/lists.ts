import { callOn } from "../errors/own";
import { applyRules, building } from "./apply-rules";
import { defineSchema, engineOf, schemaIssue, typeCheck } from "./define";
import { demandFitting } from "./fitting";
import { demandKeys, type MayBeAbsent, type ObjectSchema, type Side, type ValueOf } from "./object";
import { type Engine, report, runChild, type State } from "./state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

const LIST_RULES = /item|includes|unique/;

/** `unique("key")` would pass every list whose items cannot have that key. The text may be meant as a message. */
function demandUniqueKeys(item: AnySchema, rules: readonly AnyRule[]): void {
  const isScalar = /^(string|number|bigint|boolean|one-of|date)$/.test(item.kind);
  const { shape = {} } = item as Partial<ObjectSchema>;
  // An object that declares no field is there for the keys that it keeps.
  if (!isScalar && !Object.keys(shape).length) return;
  for (const rule of rules) {
    const by = rule?.name === "unique" && rule.params?.by;
    if (typeof by === "string") demandKeys("unique", shape, [by]);
  }
}

function runItems(engine: Engine, items: readonly unknown[], state: State, parent: unknown = items) {
  const output: unknown[] = [];
  for (let index = 0; index < items.length && state.room >= 0; index++) {
    output.push(runChild(engine, items[index], state, parent, index));
  }
  return output;
}

export interface ArraySchema<Item extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Item>[], InferInput<Item>[], Context> {
  readonly kind: "array";
  readonly item: Item;
}

/** A list. Its own errors stand beside its items' errors. */
export function array<Item extends AnySchema, Rules extends Fitting<Infer<Item>[]> = []>(
  item: Item,
  ...rules: RuleArguments<Infer<Item>[], Rules>
): ArraySchema<Item, InferContext<Item | Rules[number]>> {
  const engine = engineOf(item);
  demandFitting("array", rules, LIST_RULES);
  demandUniqueKeys(item, rules);
  const enter = (input: unknown[], state: State) => runItems(engine, input, state);
  return defineSchema({ kind: "array", item }, rules, [item], typeCheck("array", rules, Array.isArray, enter));
}

/** The last items are optional as far as they may be absent. */
type TupleOf<Items extends readonly AnySchema[], Of extends Side> = Items extends readonly [
  ...infer Before extends AnySchema[],
  infer Last extends AnySchema,
]
  ? true extends MayBeAbsent<Last, Of>
    ? [...TupleOf<Before, Of>, ValueOf<Last, Of>?]
    : EachOf<Items, Of>
  : EachOf<Items, Of>;
type EachOf<Items extends readonly AnySchema[], Of extends Side> = {
  -readonly [Index in keyof Items]: ValueOf<Items[Index], Of>;
};
type TupleOutput<Items extends readonly AnySchema[]> = TupleOf<Items, "output">;
type TupleInput<Items extends readonly AnySchema[]> = TupleOf<Items, "input">;

export interface TupleSchema<Items extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<TupleOutput<Items>, TupleInput<Items>, Context> {
  readonly kind: "tuple";
  readonly items: Items;
}

/**
 * A list with a schema for each position. A missing item is `required`; an extra one is an error of
 * the list. Undefined items at the end are left out, as an object's undefined fields are.
 */
export function tuple<const Items extends readonly AnySchema[], Rules extends Fitting<TupleOutput<Items>> = []>(
  items: Items,
  ...rules: RuleArguments<TupleOutput<Items>, Rules>
): TupleSchema<Items, InferContext<Items[number] | Rules[number]>> {
  const engines = items.map(engineOf);
  demandFitting("tuple", rules, LIST_RULES);
  const finish = building((output: unknown[], { failure }) => {
    while (output.length && output.at(-1) === undefined && !failure?.unusable?.has(output.length - 1)) output.pop();
    return output;
  });
  const tooLong =
    items.at(-1)?.kind === "optional"
      ? schemaIssue(rules, "max-items", { max: items.length })
      : schemaIssue(rules, "item-count", { count: items.length });
  const enter = (input: unknown[], state: State) => {
    if (input.length > engines.length) report(state, tooLong);
    const output = engines.map(
      (engine, index) => state.room >= 0 && runChild(engine, input[index], state, input, index),
    );
    return applyRules(finish, output, state);
  };
  return defineSchema({ kind: "tuple", items }, rules, items, typeCheck("array", rules, Array.isArray, enter));
}

/** In a Set, all items that lack their type are one `undefined`, and cleaning can make two items one. */
const shrunkSets = /* @__PURE__ */ new WeakMap<object, [number, unknown][]>();

/** A list's or a set's items by their index in the input. Each unusable one keeps a place of its own. */
export const indexedItems = <Item>(items: Iterable<Item>) =>
  (shrunkSets.get(items) as [number, Item][] | undefined) ?? [...[...items].entries()];

export interface SetSchema<Item extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Set<Infer<Item>>, Set<InferInput<Item>>, Context> {
  readonly kind: "set";
  readonly item: Item;
}

/** A Set. An item's errors are under its position. */
export function set<Item extends AnySchema, Rules extends Fitting<Set<Infer<Item>>> = []>(
  item: Item,
  ...rules: RuleArguments<Set<Infer<Item>>, Rules>
): SetSchema<Item, InferContext<Item | Rules[number]>> {
  const engine = engineOf(item);
  demandFitting("set", rules, LIST_RULES);
  demandUniqueKeys(item, rules);
  const finish = building((items: unknown[], { failure }) => {
    const made = new Set(items);
    if (made.size < items.length) {
      const rest = new Set(made);
      const isKept = ([index, value]: [number, unknown]) => failure?.unusable?.has(index) || rest.delete(value);
      shrunkSets.set(made, [...items.entries()].filter(isKept));
    }
    return made;
  });
  const enter = (input: Set<unknown>, state: State) =>
    applyRules(finish, runItems(engine, [...input], state, input), state);
  const isSet = (input: unknown) => !!callOn(input, Set.prototype.values);
  return defineSchema({ kind: "set", item }, rules, [item], typeCheck("set", rules, isSet, enter));
}
