import type { AnySchema, Infer, InferContext, InferInput, Schema } from "../../engine/types";

export interface OptionalSchema<Wrapped extends AnySchema = AnySchema, Absent = undefined>
  extends Schema<Infer<Wrapped> | Absent, InferInput<Wrapped> | undefined, InferContext<Wrapped>> {
  readonly kind: "optional";
  readonly wrapped: Wrapped;
  readonly default: unknown;
}

export interface NullableSchema<Wrapped extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Wrapped> | null, InferInput<Wrapped> | null, Context> {
  readonly kind: "nullable";
  readonly wrapped: Wrapped;
}

export interface TransformSchema<Wrapped extends AnySchema = AnySchema, Output = unknown, Context = unknown>
  extends Schema<Output, InferInput<Wrapped>, Context> {
  readonly kind: "transform";
  readonly wrapped: Wrapped;
  readonly convert: (value: never) => Output;
}

/** A transform that can fail. */
export interface ConvertSchema<Wrapped extends AnySchema = AnySchema, Output = unknown, Context = unknown>
  extends Schema<Output, InferInput<Wrapped>, Context> {
  readonly kind: "transform";
  readonly wrapped: Wrapped;
  /** Gives a result, or a promise of one. */
  readonly convert: (value: never, info: never) => unknown;
  readonly canFail: true;
}

export interface LazySchema<Target extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Target>, InferInput<Target>, Context> {
  readonly kind: "lazy";
  readonly resolve: () => Target;
}

export interface UnionSchema<Options extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<Infer<Options[number]>, InferInput<Options[number]>, Context> {
  readonly kind: "union";
  readonly options: Options;
}

export interface VariantSchema<Options extends readonly AnySchema[] = readonly AnySchema[], Context = unknown>
  extends Schema<Infer<Options[number]>, InferInput<Options[number]>, Context> {
  readonly kind: "variant";
  readonly key: string;
  readonly options: Options;
}

/** A schema that reads its input as a form's. */
export interface FormSchema<Wrapped extends AnySchema = AnySchema, Input = unknown>
  extends Schema<Infer<Wrapped>, Input, InferContext<Wrapped>> {
  readonly kind: "form";
  readonly wrapped: Wrapped;
}

/** Another library's schema, which that library runs. */
export interface AdoptedSchema<Output = unknown, Input = unknown> extends Schema<Output, Input> {
  readonly kind: "adopted";
  readonly source: object;
  /** An outline of its fields and types, as far as they can be seen. It is never run for a verdict. */
  readonly wrapped: AnySchema;
}
