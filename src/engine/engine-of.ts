import { demand } from "../errors/mistake";
import type { AnySchema, Engine } from "./model";

/** A schema's engine. Whatever takes a schema from a user asks here first, to stop at one that is none. */
export function engineOf(schema: AnySchema): Engine {
  const engine = schema?.["~engine"];
  demand(engine, "expected a schema, such as string(); another library's needs adopt()");
  return engine;
}
