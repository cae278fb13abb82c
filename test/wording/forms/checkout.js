import * as s from "saywhy";

const Address = s.object({
  name: s.string(s.trim(), s.notBlank(), s.maxLength(60)),
  street: s.string(s.trim(), s.minLength(1)),
  postcode: s.string(s.digits(5)),
  city: s.string(s.trim(), s.notBlank()),
  country: s.oneOf(["DE", "AT", "PL"]),
});

const Line = s.object({
  sku: s.string(s.pattern(/^[A-Z]{3}-\d{4}$/)),
  quantity: s.number(s.integer(), s.between(1, 99)),
  weight: s.optional(s.number(s.exclusiveMin(0), s.max(31.5))),
});

const Payment = s.variant("method", [
  s.object({ method: s.literal("credit_card"), cardNumber: s.string(s.creditCard()) }),
  s.object({ method: s.literal("bank_transfer"), iban: s.string(s.iban()) }),
  s.object({ method: s.literal("invoice") }),
]);

export const schema = s.object(
  {
    email: s.string(s.email()),
    billing: Address,
    shipping: Address,
    lines: s.array(Line, s.minItems(1), s.unique("sku", { onRows: true })),
    voucher: s.optional(s.number(s.between(9.9, 2500), s.multipleOf(0.01))),
    tip: s.optional(s.number(s.max(25, { unit: "percent" }))),
    payment: Payment,
    company: s.optional(s.string()),
    vatId: s.optional(s.string()),
    note: s.optional(s.string(s.maxLength(500))),
    terms: s.boolean(s.accepted()),
  },
  s.requiredWith("vatId", ["company"]),
);

const address = { name: "Ada Kern", street: "Am Markt 1", postcode: "28195", city: "Bremen", country: "DE" };
const line = { sku: "TEE-1001", quantity: 1 };

export const good = {
  email: "ada@example.com",
  billing: address,
  shipping: address,
  lines: [line],
  payment: { method: "invoice" },
  terms: true,
};

export const mistakes = [
  {
    email: undefined,
    billing: { street: "" },
    shipping: { ...address, city: " " },
    lines: [],
    payment: {},
    terms: undefined,
  },
  {
    email: "ada@",
    billing: { ...address, name: "A".repeat(61), postcode: "281" },
    shipping: { ...address, postcode: "2819A", country: "FR" },
    lines: [
      { sku: "tee", quantity: 1.5, weight: 0 },
      { ...line, quantity: 100, weight: 40 },
      { ...line, quantity: "two" },
    ],
    voucher: 5,
    tip: 30,
    payment: { method: "cash" },
    company: "Kern GmbH",
    note: null,
    terms: false,
  },
  { voucher: 10.005, payment: { method: "credit_card", cardNumber: "4111" }, note: "a".repeat(501) },
  { payment: { method: "bank_transfer", iban: "DE00" } },
];
