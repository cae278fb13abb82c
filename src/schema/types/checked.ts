import type { AnySchema, Infer, InferContext, InferInput, Schema } from "../../engine/types";

// A spread copies no protected member, so a copy is not checked either.
declare class Mark<Value, Name extends string> {
  protected readonly "~checked": [Value, Name];
}

/** What sets a checked value apart. It has a name so that declaration files can write the type of one. */
export interface Brand<Value, Name extends string> extends Mark<Value, Name> {}

type Opaque =
  string | number | bigint | boolean | symbol | null | undefined | Date | Blob | ((...args: never) => unknown);

type DeepReadonly<Value> = Value extends Opaque | Brand<unknown, string>
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Item>>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepReadonly<Item>>
      : unknown extends Value
        ? Value
        : { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> };

/** A value that has passed validation. Only `checked` schemas and `trusted` make one. */
export type Checked<Value, Name extends string> = Value extends null | undefined
  ? Value
  : DeepReadonly<Value> & Brand<Value, Name>;

export type Unwrapped<Value> =
  Value extends Brand<infer Inner, string>
    ? Unwrapped<Inner>
    : Value extends Opaque | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? Value
      : unknown extends Value
        ? Value
        : { [Key in keyof Value]: Unwrapped<Value[Key]> };

export interface CheckedSchema<Wrapped extends AnySchema = AnySchema, Name extends string = string>
  extends Schema<Checked<Infer<Wrapped>, Name>, InferInput<Wrapped>, InferContext<Wrapped>> {
  readonly kind: "checked";
  readonly wrapped: Wrapped;
  readonly name: Name;
}
