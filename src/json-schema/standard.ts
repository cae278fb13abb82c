import { engineOf } from "../engine/engine-of";
import type { AnySchema } from "../engine/types";
import type { JsonSchema, JsonSchemaOptions, Target } from "./dialect";
import { toJsonSchema } from "./document";

type Converter = (options: {
  readonly target: Target | (string & {});
  /** Takes the other options of `toJsonSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** A schema that also has the Standard JSON Schema interface, version 1. */
export type WithJsonSchema<Of extends AnySchema> = Of & {
  readonly "~standard": { readonly jsonSchema: { readonly input: Converter; readonly output: Converter } };
};

/** The same schema, for tools that ask it for its JSON Schema. `options` are used for each of their calls. */
export function withJsonSchema<Of extends AnySchema>(
  schema: Of,
  options?: Omit<JsonSchemaOptions, "target" | "io">,
): WithJsonSchema<Of> {
  engineOf(schema);
  const converter =
    (io: "input" | "output"): Converter =>
    ({ target, libraryOptions }) =>
      toJsonSchema(schema, { ...options, ...libraryOptions, target: target as Target, io });
  const jsonSchema = { input: converter("input"), output: converter("output") };
  return { ...schema, "~standard": { ...schema["~standard"], jsonSchema } };
}
