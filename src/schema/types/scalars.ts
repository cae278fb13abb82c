import type { Schema } from "../../engine/types";

export interface ScalarSchema<Kind extends string, Value, Context = unknown> extends Schema<Value, Value, Context> {
  readonly kind: Kind;
}

export type Constructor<Instance> = abstract new (...args: never) => Instance;

export interface InstanceSchema<Instance, Context = unknown> extends Schema<Instance, Instance, Context> {
  readonly kind: "instance";
  readonly class: Constructor<Instance>;
}

export type Literal = string | number | bigint | boolean | null;

export interface ChoiceSchema<Value extends Literal, Context = unknown> extends Schema<Value, Value, Context> {
  readonly kind: "literal" | "one-of";
  readonly options: readonly Value[];
}
