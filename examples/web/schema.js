// The one schema of the page and the server. What only the server knows comes in as its context.
import * as s from "saywhy";

export const TEAS = ["sencha", "assam", "rooibos", "mint"];
const MAX_TINS = 12;

const Email = s.string(
  s.trim(),
  s.notBlank(),
  s.email(),
  s.custom((email, { context }) => (context?.hasAccount(email) ? s.issue("email-taken") : undefined), {
    codes: ["email-taken"],
  }),
);

const Voucher = s.string(
  s.trim(),
  s.maxLength(60),
  s.bail(),
  s.custom(
    (voucher, { context }) =>
      voucher && context && !context.hasVoucher(voucher) ? s.issue("voucher-unknown", { voucher }) : undefined,
    { codes: ["voucher-unknown"] },
  ),
);

const Item = s.object({
  tea: s.oneOf(TEAS),
  quantity: s.number(s.integer(), s.min(1)),
});

/** A rule of the list itself. It counts the rows that can be counted, whatever is wrong in the others. */
const fitsInParcel = s.custom(
  (items) => {
    const count = items.reduce((sum, item) => sum + Math.max(Math.floor(item?.quantity ?? 0), 0), 0);
    return count > MAX_TINS ? s.issue("parcel-too-full", { count, max: MAX_TINS }) : undefined;
  },
  { when: "always", codes: ["parcel-too-full"] },
);

/** The fields that only the server can judge in full. */
export const Lookup = s.object({ email: s.optional(Email), voucher: s.optional(Voucher) });

export default s.object(
  {
    name: s.string(s.trim(), s.notBlank(), s.maxLength(100)),
    email: Email,
    password: s.string(s.secret(), s.notBlank(), s.minLength(10), s.password({ digit: true })),
    confirmation: s.string(s.secret(), s.notBlank()),
    items: s.array(Item, s.minItems(1), s.unique("tea", { onRows: true }), fitsInParcel),
    delivery: s.string(s.notBlank(), s.isoDate(), s.future()),
    voucher: s.optional(Voucher),
    terms: s.boolean(s.accepted()),
  },
  s.same("confirmation", "password"),
);
