import { defineSchema, schemaIssue, typeCheck } from "../engine/define";
import { engineOf } from "../engine/engine-of";
import { demandFitting } from "../engine/fitting";
import { applyRules, lastStep } from "../engine/run/apply-rules";
import { type Engine, report, runChild, type State } from "../engine/state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, RuleArguments } from "../engine/types";
import { isSet } from "../errors/built-ins";
import { sharedMap } from "../errors/shared-map";
import { explainingCutOff } from "./children/cut-off";
import { listControl } from "./control";
import { inspect, type KnownSchema } from "./inspect";
import { demandKeys } from "./object";
import type { ArraySchema, SetSchema, TupleOutput, TupleSchema } from "./types/collections";

export type { ArraySchema, SetSchema, TupleSchema } from "./types/collections";

const KEYLESS: readonly KnownSchema["kind"][] = ["string", "number", "bigint", "boolean", "one-of", "date"];

/** `unique("key")` would pass every list whose items cannot have that key. The text may be meant as a message. */
function demandUniqueKeys(item: AnySchema, rules: readonly AnyRule[]): void {
  const known = inspect(item);
  const shape = known.kind === "object" ? known.shape : {};
  // An object that declares no field is there for the keys that it keeps.
  if (!KEYLESS.includes(known.kind) && !Object.keys(shape).length) return;
  for (const rule of rules) if (rule?.itemKey !== undefined) demandKeys(rule.name, shape, [rule.itemKey]);
}

function runItems(engine: Engine, items: readonly unknown[], state: State, parent: unknown = items) {
  const output: unknown[] = [];
  for (let index = 0; index < items.length && state.room >= 0; index++) {
    output.push(runChild(engine, items[index], state, parent, index));
  }
  return output;
}

/** A list. Its own errors stand beside its items' errors. */
export function array<Item extends AnySchema, Rules extends Fitting<Infer<Item>[]> = []>(
  item: Item,
  ...rules: RuleArguments<Infer<Item>[], Rules>
): ArraySchema<Item, InferContext<Item | Rules[number]>> {
  const engine = engineOf(item);
  demandFitting("array", rules);
  demandUniqueKeys(item, rules);
  const enterItems = (input: unknown[], state: State) => runItems(engine, input, state);
  return explainingCutOff(rules, enterItems, (enter) =>
    defineSchema(
      { kind: "array", item },
      rules,
      [item],
      typeCheck("array", rules, Array.isArray, enter, () => listControl(item)),
    ),
  );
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
  demandFitting("tuple", rules);
  const finish = lastStep("if-typed", (output: unknown[], { failure }) => {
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
  return defineSchema(
    { kind: "tuple", items },
    rules,
    items,
    typeCheck("array", rules, Array.isArray, enter, () => "list"),
  );
}

/** In a Set, all items that lack their type are one `undefined`, and cleaning can make two items one. */
const shrunkSets = () => sharedMap<object, [number, unknown][]>(Symbol.for("saywhy.shrunkSets"));

/** A list's or a set's items by their index in the input. Each unusable one keeps a place of its own. */
export const indexedItems = <Item>(items: Iterable<Item>) =>
  (shrunkSets().get(items) as [number, Item][] | undefined) ?? [...[...items].entries()];

/** A Set. An item's errors are under its position. */
export function set<Item extends AnySchema, Rules extends Fitting<Set<Infer<Item>>> = []>(
  item: Item,
  ...rules: RuleArguments<Set<Infer<Item>>, Rules>
): SetSchema<Item, InferContext<Item | Rules[number]>> {
  const engine = engineOf(item);
  demandFitting("set", rules);
  demandUniqueKeys(item, rules);
  const finish = lastStep("if-typed", (items: unknown[], { failure }) => {
    const made = new Set(items);
    if (made.size < items.length) {
      const rest = new Set(made);
      const isKept = ([index, value]: [number, unknown]) => failure?.unusable?.has(index) || rest.delete(value);
      shrunkSets().set(made, [...items.entries()].filter(isKept));
    }
    return made;
  });
  const enterItems = (input: Set<unknown>, state: State) =>
    applyRules(finish, runItems(engine, [...input], state, input), state);
  return explainingCutOff(rules, enterItems, (enter) =>
    defineSchema(
      { kind: "set", item },
      rules,
      [item],
      typeCheck("set", rules, isSet, enter, () => listControl(item)),
    ),
  );
}
