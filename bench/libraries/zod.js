import * as z from "zod";
import { PLANS, SKU } from "../workloads.js";
import { byField } from "./by-field.js";

z.config(z.locales.de());

const Line = z.strictObject({ sku: z.string().regex(SKU), quantity: z.int().min(1), price: z.number().positive() });

export const schemas = {
  login: z.strictObject({ email: z.email(), password: z.string().min(8) }),
  order: z.strictObject({
    name: z.string().min(2).max(100),
    email: z.email(),
    age: z.int().min(18),
    plan: z.enum(PLANS),
    newsletter: z.boolean(),
    address: z.strictObject({ street: z.string().min(1), city: z.string().min(1), zip: z.string().min(5) }),
    lines: z.array(Line).min(1),
  }),
  import: z.array(Line),
};

export function tasks(plain, compiled) {
  const schema = compiled ? z.compile(plain, { strict: true }) : plain;
  const fieldOf = (issue) => issue.path.join(".");
  return {
    accept: (input) => schema.safeParse(input).data,
    report: (input) => byField(schema.safeParse(input).error.issues, fieldOf),
  };
}
