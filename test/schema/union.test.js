import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { describe, expect, test, vi } from "vitest";
import { codes } from "../support/issues.js";

const t = createLocalizer().for("en");
const said = (schema, input) => s.formatText(s.validate(schema, input).errors, t);

describe("union", () => {
  test("the first option that fits wins", () => {
    expect(s.parse(s.union([s.number(), s.string(s.trim()), s.string()]), " a")).toBe("a");
  });

  test("a number gets the errors of the nearest range", () => {
    const schema = s.union([s.number(s.between(1, 9)), s.number(s.between(20, 29))]);
    expect([50, 10].map((input) => said(schema, input))).toEqual([
      "Enter a number from 20 to 29.",
      "Enter a number from 1 to 9.",
    ]);
  });

  test("when no type fits, one error names the alternatives", () => {
    expect(said(s.union([s.string(), s.union([s.number(), s.array(s.string())])]), true)).toBe(
      "Enter text, a number or a list.",
    );
    expect(said(s.union([s.number(), s.literal("auto")]), "x")).toBe("Enter a number or “auto”.");
    expect(said(s.union([s.literal("a"), s.oneOf(["b", "c"])]), "x")).toBe("Choose a, b or c.");
    expect(codes(s.union([s.string(), s.number()]), undefined)).toEqual({ "": ["required"] });
    expect(s.validate(s.union([s.string(), s.number()]), true).errors.errors).toEqual([
      { code: "type", params: { expected: ["string", "number"] } },
    ]);
  });

  test("an object gets the errors of the option whose tag and keys it has, without branch marks", () => {
    const byKeys = s.union([
      s.object({ phone: s.string() }),
      s.object({ email: s.string(s.email()), name: s.string() }),
    ]);
    expect(codes(byKeys, { email: "x" })).toEqual({ email: ["email"], name: ["required"] });
    const byTag = s.union([
      s.object({ is: s.literal("a") }),
      s.object({ is: s.literal("b"), x: s.number(), y: s.number() }),
    ]);
    expect(codes(byTag, { is: "b" })).toEqual({ x: ["required"], y: ["required"] });
  });

  test("options that were passed over do not use up maxErrors", () => {
    const schema = s.array(s.union([s.array(s.string()), s.array(s.number())]));
    expect(
      s.validate(
        schema,
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        { maxErrors: 1 },
      ).ok,
    ).toBe(true);
  });

  test("an inner union that ran out of room in one option is run again for the next", () => {
    const inner = s.union([s.union([s.array(s.string())])]);
    const schema = s.union([s.object({ a: s.literal(1), b: inner }), s.object({ a: s.literal(2), b: inner })]);
    expect(codes(schema, { a: 2, b: [1] }, { maxErrors: 1 })).toEqual({ "b.0": ["type"] });
  });

  test("a secret in one option is a secret of the union", () => {
    const schema = s.union([s.string(s.secret()), s.boolean()]);
    expect(JSON.stringify(s.validate(schema, 1234, { includeValues: true }))).not.toContain("1234");
  });

  test.each([
    ["sync", s.custom],
    ["async", s.customAsync],
  ])("nested unions do not backtrack exponentially: %s", async (_, custom) => {
    const visit = vi.fn();
    const option = (tag) =>
      s.object({ next: s.optional(s.lazy(() => Chain)), seen: s.number(custom(visit)), tag: s.literal(tag) });
    const Chain = s.union([option("a"), option("b")]);
    for (const last of ["b", "wrong"]) {
      let input = { seen: 1, tag: last };
      for (let depth = 0; depth < 50; depth++) input = { next: input, seen: 1, tag: "b" };
      expect((await s.validateAsync(Chain, input)).ok).toBe(last === "b");
    }
    expect(visit.mock.calls.length).toBeLessThan(500);
  });
});

describe("variant", () => {
  const card = s.object({ method: s.literal("card"), number: s.string() });
  const Payment = s.variant("method", [card, s.checked(s.object({ method: s.oneOf(["cash", "gift"]) }), "Other")]);

  test("reports only the chosen option's errors", () => {
    expect(codes(Payment, { method: "card" })).toEqual({ number: ["required"] });
    expect(s.parse(Payment, { method: "gift" })).toEqual({ method: "gift" });
  });

  test("a bad tag is an error at the key", () => {
    expect(said(Payment, { method: "constructor", number: 1 })).toBe("method: Choose card, cash or gift.");
    expect([{}, 5].map((input) => codes(Payment, input))).toEqual([{ method: ["required"] }, { "": ["type"] }]);
  });

  test("an option without a tag, or with another's, is a mistake", () => {
    expect(() => s.variant("method", [s.object({})])).toThrow("needs a literal");
    expect(() => s.variant("method", [card, card])).toThrow('have the tag "card"');
  });
});
