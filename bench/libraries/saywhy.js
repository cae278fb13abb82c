import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import de from "saywhy/locales/de";
import { PLANS, SKU } from "../workloads.js";

const Line = s.object({
  sku: s.string(s.pattern(SKU)),
  quantity: s.number(s.integer(), s.min(1)),
  price: s.number(s.positive()),
});

export const schemas = {
  login: s.object({ email: s.string(s.email()), password: s.string(s.minLength(8)) }),
  order: s.object({
    name: s.string(s.minLength(2), s.maxLength(100)),
    email: s.string(s.email()),
    age: s.number(s.integer(), s.min(18)),
    plan: s.oneOf(PLANS),
    newsletter: s.boolean(),
    address: s.object({
      street: s.string(s.minLength(1)),
      city: s.string(s.minLength(1)),
      zip: s.string(s.minLength(5)),
    }),
    lines: s.array(Line, s.minItems(1)),
  }),
  import: s.array(Line),
};

export const german = createLocalizer({ locales: [de] }).for("de");

export function tasks(plain, compiled) {
  const schema = compiled ? compile(plain) : plain;
  return {
    accept: (input) => s.validate(schema, input).value,
    report: (input) => JSON.stringify(s.flatten(s.validate(schema, input).errors, german)),
  };
}
