import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { codesOf } from "../support/issues.js";

const submit = (schema, text, options) =>
  validateForm(s.object({ a: schema }), text === undefined ? {} : { a: text }, options);

/** The value of one field, or the code of its error in a list. */
export function field(schema, text, options) {
  const result = submit(schema, text, options);
  return result.ok ? result.value.a : codesOf(result).a;
}

/** The first issue of one field. */
export const issueOf = (schema, text, options) => s.at(submit(schema, text, options).errors, ["a"])[0];
