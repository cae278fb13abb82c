import type { AnySchema, Flat, Infer, InferInput, Schema } from "../../engine/types";

export type Shape = Readonly<Record<string, AnySchema>>;

export type Side = "input" | "output";
export type ValueOf<Field extends AnySchema, Of extends Side> = Of extends "input" ? InferInput<Field> : Infer<Field>;

/** The type `unknown` holds undefined though `unknown()` refuses it, so there the schema itself must tell. */
export type MayBeAbsent<Field, Of extends Side> = Field extends AnySchema
  ? unknown extends ValueOf<Field, Of>
    ? Field extends { kind: "unknown" }
      ? false
      : MayBeAbsentWithin<Field, Of>
    : undefined extends ValueOf<Field, Of>
      ? true
      : false
  : never;

type MayBeAbsentWithin<Field, Of extends Side> = Field extends
  | { kind: "nullable" | (Of extends "input" ? "transform" | "checked" : never); wrapped: infer Inner }
  | { kind: "lazy"; resolve: () => infer Inner }
  | { kind: "union"; options: readonly (infer Inner)[] }
  ? MayBeAbsent<Inner, Of>
  : true;

type OptionalKeys<Fields extends Shape, Of extends Side> = {
  [Key in keyof Fields]: true extends MayBeAbsent<Fields[Key], Of> ? Key : never;
}[keyof Fields];

type WithOptionals<Values, Optional extends keyof Values> = Flat<
  Omit<Values, Optional> & Partial<Pick<Values, Optional>>
>;

export type ObjectOutput<Fields extends Shape> = WithOptionals<
  { -readonly [Key in keyof Fields]: Infer<Fields[Key]> },
  OptionalKeys<Fields, "output">
>;
type ObjectInput<Fields extends Shape> = WithOptionals<
  { -readonly [Key in keyof Fields]: InferInput<Fields[Key]> },
  OptionalKeys<Fields, "input">
>;

export interface ObjectSchema<Fields extends Shape = Shape, Context = unknown>
  extends Schema<ObjectOutput<Fields>, ObjectInput<Fields>, Context> {
  readonly kind: "object";
  readonly shape: Fields;
}
