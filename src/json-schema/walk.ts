import type { AnySchema } from "../engine/types";
import type { JsonSchema, JsonSchemaOptions, Target } from "./dialect";

/** One export, at the place that it has reached. */
export interface Walk {
  readonly options: JsonSchemaOptions & { readonly target: Target; readonly io: "input" | "output" };
  /** Converts a child. `step` is its key, or `*` for any item; a wrapper's child has none. */
  convert(schema: AnySchema, step?: string | number): JsonSchema;
  /** Adds a definition to the document. It is filled in later, since it may refer to itself. */
  reserve(): { readonly pointer: string; readonly definition: JsonSchema };
  /** Throws, unless such things are to be left out. */
  unsupported(what: string, reason?: string): undefined;
}
