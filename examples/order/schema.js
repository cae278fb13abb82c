import * as s from "saywhy";

const MAX_PARCEL_ITEMS = 20;

const Line = s.object({
  sku: s.string(s.trim(), s.pattern(/^[A-Z]{3}-\d{4}$/)),
  size: s.oneOf(["S", "M", "L"]),
  quantity: s.number(s.integer(), s.min(1)),
});

/** The list's own rule. It runs even when a line has an error of its own. */
const fitsInParcel = s.custom(
  (lines) => {
    const count = lines.reduce((sum, line) => sum + line.quantity, 0);
    return count > MAX_PARCEL_ITEMS ? s.issue("parcel-too-full", { count, max: MAX_PARCEL_ITEMS }) : undefined;
  },
  { codes: ["parcel-too-full"] },
);

export default s.object({
  customer: s.object({
    name: s.string(s.trim(), s.notBlank(), s.maxLength(100)),
    email: s.string(s.trim(), s.email()),
  }),
  parcels: s.array(
    s.object({
      city: s.string(s.trim(), s.notBlank()),
      lines: s.array(Line, s.minItems(1), fitsInParcel),
    }),
    s.minItems(1),
  ),
  payment: s.oneOf(["credit_card", "bank_transfer"]),
  voucher: s.optional(s.number(s.min(9.9))),
  terms: s.boolean(s.accepted()),
});
