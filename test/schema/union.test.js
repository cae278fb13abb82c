import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { validateForm } from "saywhy/input";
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
    expect(said(s.union([s.literal("a"), s.oneOf(["b", "c"])]), "x")).toBe("Choose “a”, “b” or “c”.");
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

  test("a choice is a tag too, and a tag that no option has is offered them all", () => {
    const schema = s.union([
      s.object({ is: s.oneOf(["a", "b"]), x: s.number() }),
      s.object({ is: s.oneOf(["c", "d"]), y: s.number(), z: s.number() }),
    ]);
    expect(codes(schema, { is: "c", x: 1 })).toEqual({ x: ["unknown-key"], y: ["required"], z: ["required"] });
    expect(said(schema, { is: "e", x: 1 })).toBe("is: Choose “a”, “b”, “c” or “d”.");
  });

  test("tags and keys count inside an option that is itself a union or a variant", () => {
    const card = s.object({ is: s.literal("card"), number: s.string(s.creditCard()), name: s.string() });
    const bank = s.object({ is: s.literal("bank"), iban: s.string() });
    const saved = s.object({ id: s.number(), name: s.optional(s.string()) });
    for (const inner of [s.union([card, bank]), s.variant("is", [card, bank])]) {
      expect(codes(s.union([saved, inner]), { is: "card", number: "1", name: "Ada" })).toEqual({
        number: ["credit-card"],
      });
    }
  });

  test("a tuple can have a tag", () => {
    const schema = s.union([s.tuple([s.literal("name"), s.string()]), s.tuple([s.literal("age"), s.number()])]);
    expect([said(schema, ["age", "x"]), said(schema, ["x", "x"])]).toEqual([
      "1: Enter a number.",
      "0: Choose “name” or “age”.",
    ]);
  });

  test("blank text has the type of a text option, also a checked one", () => {
    expect(codes(s.union([s.checked(s.string(s.notBlank()), "Name"), s.number()]), " ")).toEqual({ "": ["required"] });
  });

  describe("an inner union is tried anew at each place", () => {
    const allowed = s.custom((_, { parent }) => (parent.ok === "yes" ? undefined : s.issue("not-here")));
    const inner = s.union([s.union([s.transform(s.string(allowed), (text) => ({ text }))])]);
    const schema = s.union([s.object({ rows: s.array(s.object({ ok: s.string(), value: inner })) })]);
    const rows = (...marks) => ({ rows: marks.map((ok) => ({ ok, value: "same" })) });

    test.each([s.validate, validateForm])("rules see their own parent: %#", (check) => {
      expect(Object.keys(s.flatten(check(schema, rows("yes", "no")).errors))).toEqual(["rows.1.value"]);
    });

    test("results are not shared", () => {
      const [first, second] = s.parse(schema, rows("yes", "yes")).rows;
      expect(first.value).not.toBe(second.value);
    });
  });

  test("many options at the greatest depth fit on the stack", () => {
    const link = (tag) => s.object({ next: s.optional(s.lazy(() => Chain)), tag: s.literal(tag) });
    const Chain = s.union(Array.from({ length: 30 }, (_, tag) => link(tag)));
    let input = { tag: 29 };
    for (let depth = 0; depth < 255; depth++) input = { next: input, tag: 29 };
    expect(s.is(Chain, input)).toBe(true);
  });

  test("nested unions of a form's lists do not backtrack exponentially", () => {
    const visit = vi.fn();
    const option = (tag) => s.object({ rows: s.array(s.lazy(() => Node)), tag: s.literal(tag, s.custom(visit)) });
    const Node = s.union([option("a"), option("b")]);
    const fields = Array.from({ length: 40 }, (_, depth) => [`${"rows.0.".repeat(depth)}tag`, "b"]);
    expect(validateForm(Node, new URLSearchParams(fields)).ok).toBe(true);
    expect(visit.mock.calls.length).toBeLessThan(200);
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

  const pin = s.number(s.secret());
  const refusing = (custom) => custom(() => s.issue("refused"));
  test.each([
    ["another option", () => s.union([s.string(s.secret()), s.boolean()])],
    ["a lazy option", () => s.union([s.lazy(() => s.string(s.secret())), s.boolean()])],
    ["a union's rule", (custom) => s.union([pin, s.boolean()], refusing(custom))],
    ["a transform's rule", (custom) => s.transform(pin, String, refusing(custom))],
    [
      "a transform of its container",
      (custom) => s.transform(s.array(pin), ([first]) => first, refusing(custom)),
      [1234],
    ],
    ["nullable's rule", (custom) => s.nullable(s.optional(pin), refusing(custom))],
    ["lazy's rule", (custom) => s.lazy(() => pin, refusing(custom))],
  ])("a secret stays one for %s", async (_, make, input = 1234) => {
    for (const custom of [s.custom, s.customAsync]) {
      const result = await s.validateAsync(s.array(make(custom)), [input], { includeValues: true });
      expect([result.ok, JSON.stringify(result)]).toEqual([false, expect.not.stringContaining("1234")]);
    }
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
    expect(said(Payment, { method: "constructor", number: 1 })).toBe("method: Choose “card”, “cash” or “gift”.");
    expect([{}, 5].map((input) => codes(Payment, input))).toEqual([{ method: ["required"] }, { "": ["type"] }]);
  });

  test("a tag that is optional or nullable chooses its option", () => {
    const cash = s.object({ method: s.optional(s.literal("cash"), "cash") });
    const schema = s.variant("method", [card, cash, s.object({ method: s.nullable(s.literal("none")) })]);
    expect([{}, { method: null }].map((input) => s.parse(schema, input))).toEqual([
      { method: "cash" },
      { method: null },
    ]);
    expect(validateForm(s.variant("method", [card, cash]), { method: "" }).value).toEqual({ method: "cash" });
    expect(codes(schema, { method: "x" })).toEqual({ method: ["one-of"] });
    expect(() => s.variant("method", [cash, s.partial(card)])).toThrow("have an optional tag");
  });

  test("a rule that would do nothing where it stands is a mistake", () => {
    expect(() => s.variant("method", [card], s.unknownKeys("strip"))).toThrow("belongs on the object itself");
    expect(() => s.nullable(card, s.unknownKeys("strip"))).toThrow("belongs on the object itself");
    expect(() => s.nullable(s.string(), s.wording({ required: { message: "x" } }))).toThrow("schema inside nullable");
    for (const rule of [s.email(), s.trim(), s.secret(), s.wording({})]) {
      expect(() => s.optional(s.string(), rule)).toThrow("takes a default, not rules");
    }
    expect(s.parse(s.optional(s.object({ name: s.string() }), { name: "x" }), undefined)).toEqual({ name: "x" });
  });

  test("an option without a tag, or with another's, is a mistake", () => {
    expect(() => s.variant("method", [s.object({})])).toThrow("needs a literal");
    expect(() => s.variant("method", [card, card])).toThrow('have the tag "card"');
  });
});
