import { PLANS, SKU } from "../workloads.js";

const object = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const text = (minLength) => ({ type: "string", minLength });
const Email = { type: "string", format: "email" };
const Line = object({
  sku: { type: "string", pattern: SKU.source },
  quantity: { type: "integer", minimum: 1 },
  price: { type: "number", exclusiveMinimum: 0 },
});

/** For Ajv and TypeBox. */
export const schemas = {
  login: object({ email: Email, password: text(8) }),
  order: object({
    name: { ...text(2), maxLength: 100 },
    email: Email,
    age: { type: "integer", minimum: 18 },
    plan: { enum: PLANS },
    newsletter: { type: "boolean" },
    address: object({ street: text(1), city: text(1), zip: text(5) }),
    lines: { type: "array", items: Line, minItems: 1 },
  }),
  import: { type: "array", items: Line },
};
