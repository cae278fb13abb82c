import type { CheckedSchema } from "./checked";
import type { ChoiceSchema, Literal } from "./choices";
import type { MapSchema, RecordSchema } from "./keyed";
import type { LazySchema } from "./lazy";
import type { ArraySchema, SetSchema, TupleSchema } from "./lists";
import type { ObjectSchema } from "./object";
import type { InstanceSchema, ScalarSchema } from "./scalars";
import type { AnySchema } from "./types";
import type { UnionSchema } from "./union";
import type { VariantSchema } from "./variant";
import type { NullableSchema, OptionalSchema, TransformSchema } from "./wrappers";

type ScalarKind = "string" | "number" | "bigint" | "boolean" | "date" | "file" | "unknown";
type Wrapper = OptionalSchema | NullableSchema | TransformSchema | CheckedSchema | LazySchema;

/** Every schema there is, told apart by `kind`. */
export type KnownSchema =
  | { [Kind in ScalarKind]: ScalarSchema<Kind, unknown> }[ScalarKind]
  | InstanceSchema<unknown>
  | ChoiceSchema<Literal>
  | ObjectSchema
  | ArraySchema
  | TupleSchema
  | RecordSchema
  | MapSchema
  | SetSchema
  | UnionSchema
  | VariantSchema
  | Wrapper;

export const inspect = (schema: AnySchema) => schema as KnownSchema;

/** The schema under all that only wraps it: optional, nullable, transform, checked and lazy. */
export function unwrapped(schema: AnySchema): Exclude<KnownSchema, Wrapper> {
  const known = inspect(schema);
  if (known.kind === "lazy") return unwrapped(known.resolve());
  return "wrapped" in known ? unwrapped(known.wrapped) : known;
}

/** The schemas that a value may end up with: these, unwrapped, with each union and variant replaced by its options. */
export function alternativesOf(schemas: readonly AnySchema[]): KnownSchema[] {
  const seen = new Set<KnownSchema>();
  const open = (schema: AnySchema): KnownSchema[] => {
    const target = unwrapped(schema);
    if (seen.size === seen.add(target).size) return [];
    return target.kind === "union" || target.kind === "variant" ? target.options.flatMap(open) : [target];
  };
  return schemas.flatMap(open);
}
