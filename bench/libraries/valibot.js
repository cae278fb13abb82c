import "@valibot/i18n/de";
import * as v from "valibot";
import { PLANS, SKU } from "../workloads.js";
import { byField } from "./by-field.js";

v.setGlobalConfig({ lang: "de" });

const text = (min) => v.pipe(v.string(), v.minLength(min));
const Email = v.pipe(v.string(), v.email());
const Line = v.strictObject({
  sku: v.pipe(v.string(), v.regex(SKU)),
  quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
  price: v.pipe(v.number(), v.gtValue(0)),
});

export const schemas = {
  login: v.strictObject({ email: Email, password: text(8) }),
  order: v.strictObject({
    name: v.pipe(v.string(), v.minLength(2), v.maxLength(100)),
    email: Email,
    age: v.pipe(v.number(), v.integer(), v.minValue(18)),
    plan: v.picklist(PLANS),
    newsletter: v.boolean(),
    address: v.strictObject({ street: text(1), city: text(1), zip: text(5) }),
    lines: v.pipe(v.array(Line), v.minLength(1)),
  }),
  import: v.array(Line),
};

export const tasks = (schema) => ({
  accept(input) {
    const result = v.safeParse(schema, input);
    return result.success ? result.output : undefined;
  },
  report: (input) => byField(v.safeParse(schema, input).issues, v.getDotPath),
});
