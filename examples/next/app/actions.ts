"use server";

import { flatten } from "saywhy";
import { keptFields, validateFormAsync } from "saywhy/input";
import { reader } from "./reader";
import { Signup } from "./schema";

export interface State {
  errors: Record<string, string[]>;
  typed: Record<string, string[]>;
  isDone?: boolean;
}

export async function signUp(_previous: State, form: FormData): Promise<State> {
  const t = await reader();
  const result = await validateFormAsync(Signup, form, { locale: t.formatLocale });
  if (result.ok) return { errors: {}, typed: {}, isDone: true };
  // React empties a form after its action, so what was typed goes back with the errors.
  return { errors: flatten(result.errors, t), typed: keptFields(Signup, form) };
}
