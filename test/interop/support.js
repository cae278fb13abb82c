import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { fromAjv, fromValibot, fromZod } from "saywhy/interop";
import de from "saywhy/locales/de";
import pl from "saywhy/locales/pl";
import * as v from "valibot";

export const localizer = createLocalizer({
  locales: [de, pl],
  messages: { de: "taken = Schon vergeben.", pl: "taken = Już zajęte." },
});

/** A tree by field name, each issue as its code and params: `min {"min":1}`. */
export const brief = (tree) =>
  s.flatten(tree, ({ code, params }) => `${code} ${JSON.stringify(params)}`.replace(" {}", ""));

export function ajvErrors(schema, input, options, Dialect = Ajv2020) {
  const check = addFormats(new Dialect({ allErrors: true, strict: false, ...options })).compile(schema);
  check(input);
  return check.errors;
}

export const viaZod = (schema, input, options) => fromZod(schema.safeParse(input).error, input, options);
export const viaValibot = (schema, input, options) => fromValibot(v.safeParse(schema, input).issues, input, options);
export const viaAjv = (schema, input, options) => fromAjv(ajvErrors(schema, input), input, options);

/** What a table's row expects: one issue at the root, or issues by field. */
export const expected = (wanted) => (typeof wanted === "string" ? { "": [wanted] } : wanted);
