export type { JsonSchema, JsonSchemaOptions } from "./dialect";
export { toComponents, toJsonSchema } from "./document";
export { problemSchema } from "./problem";
export { type WithJsonSchema, withJsonSchema } from "./standard";
