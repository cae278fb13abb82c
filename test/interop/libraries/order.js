// One order in saywhy. Each file beside this one has it in another library.
import * as s from "saywhy";

/** In the order of the alphabet, in which ArkType puts any options. */
export const SIZES = ["L", "M", "S"];
export const SECRET = "sample-secret";

export const ours = s.object({
  name: s.string(s.minLength(5)),
  email: s.string(s.email()),
  note: s.optional(s.string(s.maxLength(9))),
  gift: s.boolean(),
  terms: s.boolean(s.accepted()),
  tags: s.array(s.oneOf(SIZES)),
  lines: s.array(
    s.object({ size: s.oneOf(SIZES), quantity: s.number(s.integer(), s.positive(), s.max(2200)) }),
    s.minItems(2),
  ),
  payment: s.variant("method", [
    s.object({ method: s.literal("card"), holder: s.string(s.maxLength(8)) }),
    s.object({ method: s.literal("cash") }),
  ]),
});

const line = { size: "S", quantity: 1 };
export const good = {
  name: "Agnieszka",
  email: "a@example.com",
  gift: false,
  terms: true,
  tags: ["M"],
  lines: [line, line],
  payment: { method: "cash" },
};

export const ORDERS = {
  "nothing filled in": {},
  nulls: { ...Object.fromEntries(Object.keys(good).map((key) => [key, null])), note: null },
  "broken limits": { ...good, name: "Al", email: SECRET, note: SECRET, terms: false, lines: [line] },
  "wrong types": { ...good, name: [SECRET], gift: SECRET, lines: SECRET, payment: SECRET },
  "bad rows": {
    ...good,
    tags: ["S", SECRET],
    lines: [
      { size: SECRET, quantity: 0 },
      { quantity: 1.5 },
      { size: "S", quantity: SECRET },
      { ...line, quantity: 2300 },
    ],
  },
  "a bad option": { ...good, payment: { method: "card", holder: SECRET } },
  "an option's missing field": { ...good, payment: { method: "card" } },
  "an unknown tag": { ...good, payment: { method: SECRET } },
  "a missing tag": { ...good, payment: {} },
  "an extra field": { ...good, coupon: SECRET },
};

const sent = "name=Agnieszka&email=+a@example.com&note=&terms=on&tags=M&lines[0].size=S&lines[0].quantity=1.200";
/** As a German browser sends them. */
export const FORMS = {
  "a good form": `${sent}&lines[4].size=M&lines[4].quantity=2&payment.method=cash`,
  "a form with mistakes": `${sent.replace("terms=on", "")}&lines[4].size=&lines[4].quantity=1,2,3&payment.method=`,
};
