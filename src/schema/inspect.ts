import type { AnySchema } from "../engine/types";
import type { CheckedSchema } from "./types/checked";
import type { ArraySchema, MapSchema, RecordSchema, SetSchema, TupleSchema } from "./types/collections";
import type { ObjectSchema } from "./types/object";
import type { ChoiceSchema, InstanceSchema, Literal, ScalarSchema } from "./types/scalars";
import type {
  AdoptedSchema,
  ConvertSchema,
  FormSchema,
  LazySchema,
  NullableSchema,
  OptionalSchema,
  TransformSchema,
  UnionSchema,
  VariantSchema,
} from "./types/wrappers";

export type ScalarKind = "string" | "number" | "bigint" | "boolean" | "date" | "file" | "unknown";
type Wrapper =
  | OptionalSchema
  | NullableSchema
  | TransformSchema
  | ConvertSchema
  | CheckedSchema
  | LazySchema
  | FormSchema
  | AdoptedSchema;
/** A schema that does more than wrap another. */
export type BareSchema = Exclude<KnownSchema, Wrapper>;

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

export type ListSchema = Extract<KnownSchema, { kind: "array" | "set" | "tuple" }>;

export const isList = (schema: KnownSchema): schema is ListSchema =>
  schema.kind === "array" || schema.kind === "set" || schema.kind === "tuple";

/** Whether the schema's members have names. */
export const isGroup = ({ kind }: KnownSchema): boolean => kind === "object" || kind === "record" || kind === "map";

/** Whether the schema takes only the values that it lists. */
export const isChoice = (schema: KnownSchema): schema is ChoiceSchema<Literal> =>
  schema.kind === "literal" || schema.kind === "one-of";

/** The schema under all that only wraps it, such as optional, transform and lazy. */
export function unwrapped(schema: AnySchema): BareSchema {
  const known = inspect(schema);
  if (known.kind === "lazy") return unwrapped(known.resolve());
  return "wrapped" in known ? unwrapped(known.wrapped) : known;
}

type Alternative = Exclude<BareSchema, UnionSchema | VariantSchema>;

/** The schemas that a value may end up with: these, unwrapped, with each union and variant replaced by its options. */
export function alternativesOf(schemas: readonly AnySchema[]): Alternative[] {
  const seen = new Set<KnownSchema>();
  const open = (schema: AnySchema): Alternative[] => {
    const target = unwrapped(schema);
    if (seen.size === seen.add(target).size) return [];
    return target.kind === "union" || target.kind === "variant" ? target.options.flatMap(open) : [target];
  };
  return schemas.flatMap(open);
}
