import { callOn, isRecord, setOwn } from "../errors/own";
import { defineSchema, typeCheck } from "./define";
import { demandFitting } from "./fitting";
import { boundingPaths } from "./long-paths";
import { type Members, memberRunner } from "./members";
import type { AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

type RecordOf<Key, Value> = string extends Key ? Record<string, Value> : { [Name in Key & string]?: Value };
type KeySchema = Schema<string, string, never>;

export interface RecordSchema<Key extends KeySchema = KeySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<RecordOf<Infer<Key>, Infer<Value>>, RecordOf<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "record";
  readonly key: Key;
  readonly value: Value;
}

const RECORD_MEMBERS: Members<Record<string, unknown>> = {
  keys: (record) => Object.keys(record),
  value: (record, key: string) => record[key],
  step: (_, key: string) => key,
  build(members) {
    const output: Record<string, unknown> = {};
    for (const { key, value } of members) if (value !== undefined) setOwn(output, key as string, value);
    return output;
  },
};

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
  demandFitting("record", rules, /key|properties/);
  const check = typeCheck("object", rules, isRecord, memberRunner(key, value, RECORD_MEMBERS));
  return boundingPaths(defineSchema({ kind: "record", key, value }, rules, [key, value], check));
}

export interface MapSchema<Key extends AnySchema = AnySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Map<Infer<Key>, Infer<Value>>, Map<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "map";
  readonly key: Key;
  readonly value: Value;
}

const MAP_MEMBERS: Members<Map<unknown, unknown>> = {
  keys: (map) => [...map.keys()],
  value: (map, key) => map.get(key),
  step: (map, key: unknown, index) =>
    typeof key === "string" || (typeof key === "number" && !map.has(`${key}`)) ? `${key}` : index,
  build: (members) => new Map(members.map(({ key, value }) => [key, value])),
};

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
  demandFitting("map", rules, /item/);
  const isMap = (input: unknown) => !!callOn(input, Map.prototype.keys);
  const check = typeCheck("map", rules, isMap, memberRunner(key, value, MAP_MEMBERS));
  return boundingPaths(defineSchema({ kind: "map", key, value }, rules, [key, value], check));
}
