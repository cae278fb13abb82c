import { defineSchema, hasRole } from "../engine/define";
import type { AnySchema } from "../engine/types";
import { demand } from "../errors/mistake";

/** `defineSchema` for a schema that hands its value on to others. It stops the rules that would do nothing there. */
export function defineWrapper<Made extends AnySchema>(...definition: Parameters<typeof defineSchema<Made>>): Made {
  const schema = defineSchema<Made>(...definition);
  const { kind } = schema;
  for (const rule of schema.rules) {
    demand(!hasRole(rule, "unknown-keys"), `unknownKeys belongs on the object itself, not on ${kind}`);
    // Only a union and a variant have issues of their own.
    demand(!hasRole(rule, "wording") || "options" in schema, `wording belongs on the schema inside ${kind}`);
  }
  return schema;
}
