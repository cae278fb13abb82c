import { callOn } from "../errors/own";
import { applyRules, building } from "./apply-rules";
import { defineSchema, engineOf, schemaIssue, typeCheck } from "./define";
import { demandFitting } from "./fitting";
import { demandKeys, type ObjectSchema } from "./object";
import { type Engine, report, runChild, type State } from "./state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

const LIST_RULES = /item|includes|unique/;

/** `unique("key")` would pass every list whose items cannot have that key. The text may be meant as a message. */
function demandUniqueKeys(item: AnySchema, rules: readonly AnyRule[]): void {
  const shape = /^(string|number|bigint|boolean|one-of|date)$/.test(item.kind) ? {} : (item as ObjectSchema).shape;
  for (const rule of rules) {
    const by = rule?.name === "unique" && rule.params?.by;
    if (shape && typeof by === "string") demandKeys("unique", shape, [by]);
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

type TupleOutput<Items extends readonly AnySchema[]> = { -readonly [Index in keyof Items]: Infer<Items[Index]> };
type TupleInput<Items extends readonly AnySchema[]> = { -readonly [Index in keyof Items]: InferInput<Items[Index]> };

export interface TupleSchema<Items extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<TupleOutput<Items>, TupleInput<Items>, Context> {
  readonly kind: "tuple";
  readonly items: Items;
}

/** A list with a schema for each position. A missing item is `required`; an extra one is an error of the list. */
export function tuple<const Items extends readonly AnySchema[], Rules extends Fitting<TupleOutput<Items>> = []>(
  items: Items,
  ...rules: RuleArguments<TupleOutput<Items>, Rules>
): TupleSchema<Items, InferContext<Items[number] | Rules[number]>> {
  const engines = items.map(engineOf);
  demandFitting("tuple", rules, LIST_RULES);
  const tooLong =
    items.at(-1)?.kind === "optional"
      ? schemaIssue(rules, "max-items", { max: items.length })
      : schemaIssue(rules, "item-count", { count: items.length });
  const enter = (input: unknown[], state: State) => {
    if (input.length > engines.length) report(state, tooLong);
    return engines.map((engine, index) => state.room >= 0 && runChild(engine, input[index], state, input, index));
  };
  return defineSchema({ kind: "tuple", items }, rules, items, typeCheck("array", rules, Array.isArray, enter));
}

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
    // Each unusable item keeps a place of its own, so that rules which count still see them all.
    const unusable = failure?.unusable;
    return new Set(unusable ? items.map((value, index) => (unusable.has(index) ? (value ?? Symbol()) : value)) : items);
  });
  const enter = (input: Set<unknown>, state: State) =>
    applyRules(finish, runItems(engine, [...input], state, input), state);
  const isSet = (input: unknown) => !!callOn(input, Set.prototype.values);
  return defineSchema({ kind: "set", item }, rules, [item], typeCheck("set", rules, isSet, enter));
}
