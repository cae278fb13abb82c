import { type } from "arktype";
import { PLANS, SKU } from "../workloads.js";
import { byField } from "./by-field.js";

const object = (shape) => type({ "+": "reject", ...shape });
const Line = object({ sku: SKU, quantity: "number.integer >= 1", price: "number > 0" });

export const schemas = {
  login: object({ email: "string.email", password: "string >= 8" }),
  order: object({
    name: "2 <= string <= 100",
    email: "string.email",
    age: "number.integer >= 18",
    plan: type.enumerated(...PLANS),
    newsletter: "boolean",
    address: object({ street: "string >= 1", city: "string >= 1", zip: "string >= 5" }),
    lines: Line.array().atLeastLength(1),
  }),
  import: Line.array(),
};

export function tasks(schema) {
  const fieldOf = (error) => error.path.join(".");
  return {
    accept(input) {
      const result = schema(input);
      return result instanceof type.errors ? undefined : result;
    },
    report: (input) => byField(schema(input), fieldOf),
  };
}
