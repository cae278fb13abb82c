import type { AnySchema, Infer, InferInput } from "../engine/types";
import type { ErrorTree } from "../errors/tree";
import type { ErrorTreeOf } from "../errors/typed-tree";

/** In the order in which their errors are listed. */
export const PARTS = ["body", "query", "params", "headers"] as const;
export type Part = (typeof PARTS)[number];

/** A schema for each part of a request that is to be checked. */
export type RequestSchemas = { readonly [Name in Part]?: AnySchema };

/** Keeps a misspelt part, which would go unchecked, from compiling. */
export type OnlyParts<Schemas> = Schemas & { readonly [Name in Exclude<keyof Schemas, Part>]: never };

/** The valid value of each part that has a schema. */
export type RequestValue<Schemas extends RequestSchemas> = {
  -readonly [Name in keyof Schemas]: Infer<Extract<Schemas[Name], AnySchema>>;
};

export type RequestInput<Schemas extends RequestSchemas> = {
  -readonly [Name in keyof Schemas]: InferInput<Extract<Schemas[Name], AnySchema>>;
};

/** One tree, with a property for each part that has errors. */
export type RequestErrors<Schemas extends RequestSchemas> = Extract<ErrorTreeOf<RequestInput<Schemas>>, ErrorTree>;

/** The value of one part, or what the framework gives when the part has no schema. */
export type PartValue<Schemas extends RequestSchemas, Name extends Part, Otherwise> = Name extends keyof Schemas
  ? RequestValue<Schemas>[Name]
  : Otherwise;
