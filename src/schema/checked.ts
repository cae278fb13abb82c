import { demand } from "../errors/mistake";
import { copyDeep } from "./copy";
import { defineSchema } from "./define";
import type { AnySchema, Infer, InferContext, InferInput, Schema } from "./types";
import { converting } from "./wrappers";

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

type Unwrapped<Value> =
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

/**
 * Gives a frozen value of a type that nothing else has, so a function can ask for proof of validation.
 *
 * @example function subscribe(name: Checked<string, "Name">) {}
 */
export function checked<Wrapped extends AnySchema, const Name extends string>(
  wrapped: Wrapped,
  name: Name,
): CheckedSchema<Wrapped, Name> {
  const check = converting(wrapped, (value) => copyDeep(value, true));
  return defineSchema({ kind: "checked", wrapped, name }, [], [wrapped], check);
}

/** Makes a checked value without running any rule, for one that was validated before it was stored. */
export function trusted<Wrapped extends AnySchema, Name extends string>(
  schema: CheckedSchema<Wrapped, Name>,
  value: Infer<Wrapped>,
): Checked<Infer<Wrapped>, Name> {
  demand(schema.kind === "checked", "trusted needs a checked schema");
  return copyDeep(value, true) as never;
}

/** A mutable copy of a checked value, which is no longer checked. */
export const unwrap = <Value extends Brand<unknown, string> | null | undefined>(value: Value): Unwrapped<Value> =>
  copyDeep(value, false) as never;
