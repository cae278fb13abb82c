import { Compile } from "typebox/compile";
import { Locale, Settings } from "typebox/system";
import { byField } from "./by-field.js";

export { schemas } from "./json-schemas.js";

Locale.Set(Locale.de_DE);
Settings.Set({ maxErrors: 1000 });

export function tasks(schema) {
  const validator = Compile(schema);
  const fieldOf = (error) => error.instancePath;
  return {
    accept: (input) => (validator.Check(input) ? input : undefined),
    report: (input) => byField(validator.Errors(input), fieldOf),
  };
}
