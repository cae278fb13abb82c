import { defineSchema, finishingWith, typeCheck } from "../engine/define";
import { demandFitting } from "../engine/fitting";
import { boundPaths } from "../engine/run/long-paths";
import type { AnySchema, Fitting, Infer, InferContext, RuleArguments } from "../engine/types";
import { isMap } from "../errors/built-ins";
import { isRecord, setOwn } from "../errors/own";
import { explainingCutOff } from "./children/cut-off";
import { type Members, memberRunner } from "./children/members";
import type { KeySchema, MapSchema, RecordOf, RecordSchema } from "./types/collections";

export type { MapSchema, RecordSchema } from "./types/collections";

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
  demandFitting("record", rules);
  return explainingCutOff(rules, memberRunner(key, value, RECORD_MEMBERS), (enter) =>
    finishingWith(
      defineSchema({ kind: "record", key, value }, rules, [key, value], typeCheck("object", rules, isRecord, enter)),
      boundPaths,
    ),
  );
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
  demandFitting("map", rules);
  return explainingCutOff(rules, memberRunner(key, value, MAP_MEMBERS), (enter) =>
    finishingWith(
      defineSchema({ kind: "map", key, value }, rules, [key, value], typeCheck("map", rules, isMap, enter)),
      boundPaths,
    ),
  );
}
