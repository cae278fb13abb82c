import fc from "fast-check";
import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { expect, test } from "vitest";
import { raisedBy } from "../../src/build/catalog/raised";
import { seeded } from "../support/arbitraries.js";
import { SYNC, schemaAndInputs } from "../support/schemas.js";

const codesIn = ({ errors }) => (errors ? s.entries(errors).map(([, { code }]) => code) : []);

test("a schema reports no code that was not foreseen", () => {
  fc.assert(
    fc.property(schemaAndInputs, ({ build, inputs }) => {
      const schema = build(SYNC);
      const { codes, isOpen } = raisedBy([schema]);
      const found = inputs.flatMap((input) => codesIn(s.validate(schema, input)));
      expect(isOpen ? [] : found.filter((code) => !codes.has(code))).toEqual([]);
    }),
    seeded(),
  );
});

test("nor does a form", () => {
  const schema = s.object({ n: s.number(), d: s.date(), b: s.boolean(), l: s.array(s.string()) });
  const found = codesIn(validateForm(schema, { n: "1,234", d: "1/2/3", b: ["on", "x"], "l[999999999]": "x", z: "1" }));
  expect(found).toEqual(expect.arrayContaining(["number-format", "date-format", "unusable-name"]));
  expect([...raisedBy([schema]).codes]).toEqual(expect.arrayContaining(found));
});

test("the messages include those that stand in and the user's ids, and no others", () => {
  const { messageIds, isOpen } = raisedBy([
    s.object({
      a: s.literal(true),
      b: s.number(s.multipleOf(0.01, { messageId: "cents" })),
      c: s.string(
        s.email({ code: "bad-email" }),
        s.custom(() => {}, { codes: ["taken"] }),
      ),
    }),
  ]);
  expect([...messageIds]).toEqual(
    expect.arrayContaining(["accepted", "cents", "decimal-places", "bad-email", "email", "taken"]),
  );
  expect([messageIds.has("iban"), messageIds.has("date-format"), isOpen]).toEqual([false, false, false]);
  expect(raisedBy([s.string(s.custom(() => {}))]).isOpen).toBe(true);
});
