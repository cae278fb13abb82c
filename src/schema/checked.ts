import { defineSchema } from "../engine/define";
import type { AnySchema, Infer } from "../engine/types";
import { demand } from "../errors/mistake";
import { copyDeep } from "./copy";
import type { Brand, Checked, CheckedSchema, Unwrapped } from "./types/checked";
import { converting } from "./wrappers";

export type { Brand, Checked, CheckedSchema } from "./types/checked";

/**
 * Gives a frozen value of a type that nothing else has, so a function can ask for proof of validation.
 *
 * @example function subscribe(name: Checked<string, "Name">) {}
 */
export function checked<Wrapped extends AnySchema, const Name extends string>(
  wrapped: Wrapped,
  name: Name,
): CheckedSchema<Wrapped, Name> {
  const check = converting(wrapped, (value) => copyDeep(value, true));
  return defineSchema({ kind: "checked", wrapped, name }, [], [wrapped], check);
}

/** Makes a checked value without running any rule, for one that was validated before it was stored. */
export function trusted<Wrapped extends AnySchema, Name extends string>(
  schema: CheckedSchema<Wrapped, Name>,
  value: Infer<Wrapped>,
): Checked<Infer<Wrapped>, Name> {
  demand(schema.kind === "checked", "trusted needs a checked schema");
  return copyDeep(value, true) as never;
}

/** A mutable copy of a checked value, which is no longer checked. */
export const unwrap = <Value extends Brand<unknown, string> | null | undefined>(value: Value): Unwrapped<Value> =>
  copyDeep(value, false) as never;
