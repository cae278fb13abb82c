import { demand } from "../errors/mistake";
import { defineSchema } from "./define";
import type { LazySchema } from "./lazy";
import { reachable } from "./reachable";
import type { Run } from "./state";
import type { AnyRule, AnySchema } from "./types";

const ownSecret = ({ rules }: AnySchema) => rules.find(({ name }) => name === "secret");

/** The `secret()` that covers this schema's value: its own, or that of a schema which the same value meets. */
function secretOf(root: AnySchema): AnyRule | undefined {
  const sharing = new Set([root]);
  for (const schema of sharing) {
    // A transform's result may be made of anything below it.
    const secret = (schema.kind === "transform" ? [...reachable(schema)] : [schema]).map(ownSecret).find(Boolean);
    if (secret) return secret;
    if (schema.kind === "lazy") sharing.add((schema as LazySchema).resolve());
    else if ("wrapped" in schema || "options" in schema) {
      for (const inner of schema["~engine"].children) sharing.add(inner);
    }
  }
}

/** `defineSchema` for a schema that hands its value on to others, as `nullable` and `union` do. */
export function defineWrapper<Made extends AnySchema>(...definition: Parameters<typeof defineSchema<Made>>): Made {
  const [{ kind, options }, rules] = definition;
  const schema = defineSchema<Made>(...definition);
  for (const { name } of rules) {
    demand(name !== "unknown-keys", `unknownKeys belongs on the object itself, not on ${kind}`);
    demand(name !== "wording" || options, `wording belongs on the schema inside ${kind}`);
  }
  // Without rules or options it reports nothing itself.
  if (rules.length === 0 && !options) return schema;
  const { run } = schema["~engine"];
  let discreet: Run | undefined;
  const guarded: Run = (input, state) =>
    state.includeValues ? (discreet ??= secretOf(schema)?.wrap?.(run) ?? run)(input, state) : run(input, state);
  Object.assign(schema["~engine"], { run: guarded });
  return schema;
}
