import { engineOf } from "../../engine/engine-of";
import type { AnySchema } from "../../engine/types";
import { getOwn, setOwn } from "../../errors/own";
import { schemasBelow } from "../../schema/places";
import { holdsSecretAt } from "../../schema/secrets";
import { stepsOf } from "./field-names";
import { fieldsOf, namesOf } from "./fields";
import type { FormInput } from "./form";

/**
 * The texts of a form by their names, as they were typed, for a page that shows the form again. Files and `secret()`
 * fields are left out. So are names that the schema does not know, since one may be a misspelt secret.
 *
 * @example return { errors: serialize(result.errors), typed: keptFields(Signup, formData) };
 */
export function keptFields(schema: AnySchema, form: FormInput): Record<string, string[]> {
  engineOf(schema);
  const { keys, isFlat } = namesOf(schema);
  const kept: Record<string, string[]> = {};
  for (const [name, value] of fieldsOf(form, keys) ?? []) {
    const path = isFlat || keys.has(name) ? [name] : stepsOf(name).filter((step) => step !== "");
    if (!path.reduce(schemasBelow, [schema]).length || holdsSecretAt(schema, path)) continue;
    for (const text of [value].flat()) {
      if (typeof text === "string") (getOwn(kept, name) ?? setOwn(kept, name, [])).push(text);
    }
  }
  return kept;
}
