import * as s from "saywhy";
import { describe, expect, test } from "vitest";
import { hostileTexts } from "../../bench/hostile-text.js";
import { codes } from "../support/issues.js";

const any = s.optional(s.nullable(s.unknown()));
const pairs = [s.lessThan, s.lessOrEqual, s.greaterOrEqual, s.greaterThan].map((rule) =>
  s.object({ a: any, b: any }, rule("a", "b")),
);
const broken = (a, b) => pairs.flatMap((schema) => codes(schema, { a, b }).a ?? []);

describe("comparing two fields", () => {
  test.each([
    ["9", "10", "number"],
    ["-10", "-9.5", "number"],
    ["-.5", "+0.25", "number"],
    [9, "10", "number"],
    ["5", 1e21, "number"],
    ["9007199254740992", "9007199254740993", "number"],
    [2n ** 53n, "9007199254740993", "number"],
    ["PT90M", "PT2H", "number"],
    ["09:00", "09:00:01", "date"],
    ["9:30", "10:00", "date"],
    ["2030-03-01T09:00", "2030-03-01 09:01", "date"],
    ["2030-03-01T23:59", "2030-03-02", "date"],
    ["2030-03-01T10:00+02:00", new Date("2030-03-01T09:00Z"), "date"],
    ["2030-09", "2030-10", "date"],
    ["2030-W52", "2031-W01", "date"],
  ])("%s comes before %s", (a, b, type) => {
    expect(broken(a, b)).toEqual(["greater-or-equal", "greater-than"]);
    expect(broken(b, a)).toEqual(["less-than", "less-or-equal"]);
    expect(s.at(s.validate(pairs[3], { a, b }).errors, "a")[0].params.type).toBe(type);
  });

  test.each([
    ["1.50", "01.5"],
    ["-0", "0.0"],
    [0.1, "0.1"],
    ["PT1H", "PT60M"],
    ["09:00", "09:00:00.000"],
  ])("%s equals %s", (a, b) => {
    expect(broken(a, b)).toEqual(["less-than", "greater-than"]);
  });

  test.each([
    ["apple", "pear"],
    ["25:00", "09:00"],
    ["09:00", "09:00:00Z"],
    ["2030-03-01T09:00", new Date(0)],
    ["2030-03", "2030-W10"],
    ["PT1H", "5"],
    [1, new Date(0)],
    [{ getTime: 1 }, [1]],
  ])("%s and %s have no order, and fail", (a, b) => {
    expect([broken(a, b).length, broken(b, a).length]).toEqual([4, 4]);
  });

  test("a field that is absent or has its own error is not reported again", () => {
    expect([broken("x", undefined), broken(null, "x")]).toEqual([[], []]);
    const day = s.string(s.isoDate());
    const Stay = s.object({ from: day, to: day }, s.greaterThan("to", "from"));
    expect(codes(Stay, { from: "soon", to: "2030-03-01" })).toEqual({ from: ["iso-date"] });
    expect(codes(Stay, { from: "2030-03-01", to: "soon" })).toEqual({ to: ["iso-date"] });
  });

  test("a megabyte of text does not hang it", () => {
    for (const text of Object.values(hostileTexts)) expect(broken(text, text)).toHaveLength(4);
    expect(broken("1".repeat(2 ** 20), "2".repeat(2 ** 20))).toHaveLength(2);
  });
});

describe("limits", () => {
  test.each([
    ["PT1.005S", 1005],
    ["PT1M4.35S", 64_350],
    ["PT1H0.0001S", 3_600_000.1],
  ])("%s is exactly %d ms", (text, milliseconds) => {
    expect(codes(s.string(s.minDuration(milliseconds), s.maxDuration(milliseconds)), text)).toEqual({});
    expect(codes(s.number(s.minDuration(text), s.maxDuration(text)), milliseconds)).toEqual({});
  });

  test("a calendar date is shown the day of an instant", () => {
    const instant = "2030-03-01T10:00:00.000Z";
    for (const limit of [instant, new Date(instant), () => new Date(instant)]) {
      const shown = (input) => s.validate(s.string(s.after(limit)), input).errors.errors[0].params.limit;
      expect(shown("2030-03-01")).toEqual({ kind: "date", value: "2030-03-01" });
      expect(shown("2030-03-01T09:00:00Z")).toEqual({ kind: "instant", value: instant });
    }
  });

  test("a local time is held to a day, and cannot be a limit", () => {
    const schema = s.string(s.after("2030-03-01"));
    expect(["2030-03-01T23:00", "2030-03-02T00:00"].map((input) => s.is(schema, input))).toEqual([false, true]);
    expect(() => s.after("2030-03-01T09:00")).toThrow("offset");
  });
});
