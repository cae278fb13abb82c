import Ajv from "ajv";
import addFormats from "ajv-formats";
import localize from "ajv-i18n";
import { byField } from "./by-field.js";

export { schemas } from "./json-schemas.js";

// Without English messages, as ajv-i18n advises.
const ajv = addFormats(new Ajv({ allErrors: true, messages: false }));

export function tasks(schema) {
  const check = ajv.compile(schema);
  const fieldOf = (error) => error.instancePath;
  return {
    accept: (input) => (check(input) ? input : undefined),
    report(input) {
      check(input);
      localize.de(check.errors);
      return byField(check.errors, fieldOf);
    },
  };
}
