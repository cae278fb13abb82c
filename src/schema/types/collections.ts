import type { AnySchema, Infer, InferInput, Schema } from "../../engine/types";
import type { MayBeAbsent, Side, ValueOf } from "./object";

export interface ArraySchema<Item extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Item>[], InferInput<Item>[], Context> {
  readonly kind: "array";
  readonly item: Item;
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
export type TupleOutput<Items extends readonly AnySchema[]> = TupleOf<Items, "output">;
type TupleInput<Items extends readonly AnySchema[]> = TupleOf<Items, "input">;

export interface TupleSchema<Items extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<TupleOutput<Items>, TupleInput<Items>, Context> {
  readonly kind: "tuple";
  readonly items: Items;
}

export interface SetSchema<Item extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Set<Infer<Item>>, Set<InferInput<Item>>, Context> {
  readonly kind: "set";
  readonly item: Item;
}

export type RecordOf<Key, Value> = string extends Key ? Record<string, Value> : { [Name in Key & string]?: Value };
export type KeySchema = Schema<string, string, never>;

export interface RecordSchema<Key extends KeySchema = KeySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<RecordOf<Infer<Key>, Infer<Value>>, RecordOf<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "record";
  readonly key: Key;
  readonly value: Value;
}

export interface MapSchema<Key extends AnySchema = AnySchema, Value extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Map<Infer<Key>, Infer<Value>>, Map<InferInput<Key>, InferInput<Value>>, Context> {
  readonly kind: "map";
  readonly key: Key;
  readonly value: Value;
}
