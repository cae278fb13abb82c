import type { AnySchema } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { adopt } from "../../interop/adopt/adopt";
import { outlineOfJsonSchema } from "./of-json-schema";
import { outlineOfSchema } from "./of-schema";
import type { Outline } from "./outline";

/** A library's schema is an instance or lists `~standard`. The JSON Schema that Zod writes has that member hidden. */
const isJsonSchema = (schema: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(schema) ?? Object.prototype) &&
  !Object.keys(schema).includes("~standard");

/** Of our schema, another library's or a JSON Schema. */
export function outlineOf(schema: object | boolean | undefined): Outline {
  if (schema === undefined || typeof schema === "boolean") return {};
  demand(Object(schema) === schema, "diagnose needs a schema or a JSON Schema");
  if ("~engine" in schema) return outlineOfSchema(schema as AnySchema);
  return isJsonSchema(schema) ? outlineOfJsonSchema(schema) : outlineOfSchema(adopt(schema as never));
}
