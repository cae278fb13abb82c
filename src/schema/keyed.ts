import { constantIssue, reword } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isRecord, setOwn } from "../errors/own";
import { getChild } from "../errors/tree";
import { entries } from "../errors/walk";
import { applyRules } from "./apply-rules";
import { defineSchema, engineOf, typeCheck } from "./define";
import { runItems } from "./lists";
import { attach, type Engine, failureOf, report, runChild, type State } from "./state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

// Records, maps and sets: the containers whose members are not named by the schema.

type Step = string | number;
const REFUSED = Symbol();
const REPEATED = /* @__PURE__ */ constantIssue("repeated", { isKey: true });

/** Validates a key. Its issues are marked `isKey` and returned, to go before those of its value. */
function runKey(
  engine: Engine,
  key: unknown,
  state: State,
  parent: unknown,
  step: Step,
  taken: (key: never) => boolean,
) {
  const outer = state.failure;
  state.failure = undefined;
  const value = runChild(engine, key, state, parent, step);
  const holder = state.failure as State["failure"];
  state.failure = undefined;
  demand(!holder?.pending, "a key cannot have async rules; put them on the record or map");
  // Cleaning can make two keys one, and the second must not replace the first unseen.
  if (!holder && state.room >= 0 && taken(value as never)) report(state, REPEATED);
  const repeated = (state.failure as State["failure"])?.tree.errors;
  state.failure = outer;
  const issues = holder
    ? entries(holder.tree).map(([, issue]) => reword(issue, { params: { isKey: true } }))
    : repeated;
  return { key: holder?.unusable || repeated ? REFUSED : value, issues, unusable: holder?.unusable };
}

function addKeyIssues(state: State, step: Step, { issues, unusable }: ReturnType<typeof runKey>): void {
  if (!issues) return;
  const outer = failureOf(state);
  if (!getChild(outer.tree, step)) {
    state.failure = undefined;
    failureOf(state);
    attach(state, outer, step);
  }
  const node = getChild(outer.tree, step)!;
  node.errors.unshift(...issues);
  if (state.options.firstErrorOnly) node.errors.length = 1;
  if (unusable) (outer.unusable ??= new Set()).add(step);
}

type RecordOf<Key, Value> = string extends Key ? Record<string, Value> : { [Name in Key & string]?: Value };
type KeySchema = Schema<string, string, never>;

export interface RecordSchema<Key extends KeySchema = KeySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<RecordOf<Infer<Key>, Infer<Value>>, RecordOf<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "record";
  readonly key: Key;
  readonly value: Value;
}

/** An object with any keys that fit `key`. The issues of a bad key have the param `isKey`. */
export function record<
  Key extends KeySchema,
  Value extends AnySchema,
  Rules extends Fitting<RecordOf<Infer<Key>, Infer<Value>>> = [],
>(
  key: Key,
  value: Value,
  ...rules: RuleArguments<RecordOf<Infer<Key>, Infer<Value>>, Rules>
): RecordSchema<Key, Value, InferContext<Key | Value | Rules[number]>> {
  const toRecord = (members: readonly Member[]) => {
    const output: Record<string, unknown> = {};
    for (const member of members) if (member.value !== undefined) setOwn(output, member.key as string, member.value);
    return output;
  };
  const runMembers = memberRunner(key, value, toRecord);
  const enter = (input: Record<string, unknown>, state: State) =>
    runMembers(input, Object.keys(input), (name) => input[name as string], state);
  return defineSchema({ kind: "record", key, value }, rules, [key, value], typeCheck("object", rules, isRecord, enter));
}

interface Member {
  key: unknown;
  value: unknown;
}

/** A step that builds the output, so that it can wait for members with async rules. */
const building = (build: (members: never) => unknown): AnyRule[] => [{ name: "build", partial: true, step: build }];

function memberRunner(key: AnySchema, value: AnySchema, build: (members: readonly Member[]) => unknown) {
  const [keyEngine, valueEngine] = [engineOf(key), engineOf(value)];
  const finish = building(build);
  return (parent: unknown, keys: readonly unknown[], read: (key: unknown) => unknown, state: State) => {
    const members: Member[] = [];
    const taken = new Set<unknown>();
    const isTaken = (cleaned: unknown) => taken.size === taken.add(cleaned).size;
    for (let index = 0; index < keys.length && state.room >= 0; index++) {
      const given = keys[index];
      const isNamed = typeof given === "string" || (typeof given === "number" && read(`${given}`) === undefined);
      const step = isNamed ? `${given}` : index;
      const checked = runKey(keyEngine, given, state, parent, step, isTaken);
      const member = { key: checked.key, value: runChild(valueEngine, read(given), state, parent, step) };
      const waiting = state.failure?.pending?.children?.at(-1)?.pending;
      if (waiting?.place?.key === step) waiting.slot = member;
      addKeyIssues(state, step, checked);
      if (member.key !== REFUSED) members.push(member);
    }
    return applyRules(finish, members, state);
  };
}

export interface MapSchema<Key extends AnySchema = AnySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Map<Infer<Key>, Infer<Value>>, Map<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "map";
  readonly key: Key;
  readonly value: Value;
}

/** A Map. An entry's errors are under its key if that is a string or a number, else under its position. */
export function map<
  Key extends AnySchema,
  Value extends AnySchema,
  Rules extends Fitting<Map<Infer<Key>, Infer<Value>>> = [],
>(
  key: Key,
  value: Value,
  ...rules: RuleArguments<Map<Infer<Key>, Infer<Value>>, Rules>
): MapSchema<Key, Value, InferContext<Key | Value | Rules[number]>> {
  const runMembers = memberRunner(
    key,
    value,
    (members) => new Map(members.map((member) => [member.key, member.value])),
  );
  const enter = (input: Map<unknown, unknown>, state: State) =>
    runMembers(input, [...input.keys()], (name) => input.get(name), state);
  const check = typeCheck("map", rules, (input) => input instanceof Map, enter);
  return defineSchema({ kind: "map", key, value }, rules, [key, value], check);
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
  const finish: AnyRule[] = [
    {
      name: "build",
      partial: true,
      // Each unusable item keeps a place of its own, so that counting rules still see them all.
      step: (items: unknown[], { failure }) =>
        new Set(
          failure?.unusable
            ? items.map((value, index) => (failure.unusable?.has(index) ? (value ?? Symbol()) : value))
            : items,
        ),
    },
  ];
  const enter = (input: Set<unknown>, state: State) =>
    applyRules(finish, runItems(engine, [...input], state, input), state);
  return defineSchema(
    { kind: "set", item },
    rules,
    [item],
    typeCheck("set", rules, (input) => input instanceof Set, enter),
  );
}
