import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { validateForm } from "saywhy/input";
import { describe, expect, test } from "vitest";
import { field, issueOf } from "./field.js";

const whole = s.number(s.integer());

describe("numbers", () => {
  test.each([
    ["", undefined, ["required"]],
    ["  ", undefined, ["required"]],
    ["0", undefined, 0],
    ["x", undefined, ["type"]],
    ["12x", undefined, ["type"]],
    ["0x10", undefined, ["type"]],
    ["Infinity", undefined, ["type"]],
    [" +1.5e3 ", undefined, 1500],
    ["1.234,5", "de", 1234.5],
    ["1.234,5", "de_AT", 1234.5],
    ["1,234.5", "en", 1234.5],
    ["1 234,5", "fr", 1234.5],
    ["1\u00a0234,5", "fr", 1234.5],
    ["1\u202f234,5", "fr", 1234.5],
    ["1\u2009234,5", "fr", 1234.5],
    ["1'234.5", "de-CH", 1234.5],
    ["12,34,567.5", "en-IN", 1234567.5],
    ["1,234,567.5", "en-IN", 1234567.5],
    ["12,34,567.5", "en", ["number-format"]],
    ["1,9", "en", ["number-format"]],
    ["0,123", "en", ["number-format"]],
    ["1,234", undefined, ["number-format"]],
    ["1,234", "zz", ["number-format"]],
    ["1,234", "not a tag", ["number-format"]],
    ["1.5", "de", 1.5],
    ["0.125", "de", 0.125],
    ["1.234", "de", ["number-format"]],
    ["1.234", "de-AT", ["number-format"]],
    ["1.234.567", "de", 1234567],
    ["٤٢", undefined, 42],
    ["۴۲", undefined, 42],
    ["４２", undefined, 42],
    ["−5", undefined, -5],
    ["9007199254740993", undefined, ["inexact-number"]],
    ["1.00000000000000000001", undefined, ["inexact-number"]],
    ["1e400", undefined, ["inexact-number"]],
    ["1e-400", undefined, ["inexact-number"]],
  ])("%j in %s", (text, locale, expected) => expect(field(s.number(), text, { locale })).toEqual(expected));

  test("a whole-number field settles what reads two ways", () => {
    expect(field(whole, "1.234", { locale: "de" })).toBe(1234);
    expect(field(whole, "1.000", { locale: "de" })).toBe(1000);
    expect(field(whole, "1.5", { locale: "de" })).toEqual(["integer"]);
    expect(field(s.bigint(), "1.234", { locale: "de" })).toBe(1234n);
  });

  test("a bigint is exact", () => {
    expect(field(s.bigint(), "9007199254740993")).toBe(9007199254740993n);
    expect(field(s.bigint(), "1.5")).toEqual(["type"]);
    expect(field(s.bigint(), "9".repeat(100_000))).toEqual(["inexact-number"]);
  });

  test("the error shows how to write the number", () => {
    const { errors } = validateForm(s.object({ a: s.number() }), { a: "1.234" }, { locale: "de" });
    expect(s.flatten(errors, createLocalizer().for("en"))).toEqual({ a: ["Write the number like this: 1234,5"] });
  });

  test("wording and secret apply to the reader's errors", () => {
    const worded = s.number(s.wording({ "number-format": { code: "price" } }), s.secret());
    const { errors } = validateForm(s.object({ a: worded }), { a: "7,7" }, { includeValues: true });
    expect(s.at(errors, ["a"])).toMatchObject([{ code: "price" }]);
    expect(JSON.stringify(errors)).not.toContain("7,7");
  });
});

const FORMAT = ["number-format"];

describe("a mark before three digits", () => {
  test.each(["de", "hu", "pl", "fr", "cs", "sv", "ru", "sk", "bg", "lt", "nn", "af", "pt-PT", "fr-CA"])(
    "a dot sets off thousands in %s, where no fraction is wanted",
    (locale) => {
      expect([whole, s.bigint(), s.oneOf([12, 12_000])].map((schema) => field(schema, "12.000", { locale }))).toEqual([
        12_000,
        12_000n,
        12_000,
      ]);
      expect(field(s.number(), "12.000", { locale })).toEqual(FORMAT);
      expect(field(whole, "12,000", { locale })).toEqual(FORMAT);
      expect(field(s.number(), "12,000", { locale })).toBe(12);
    },
  );

  test.each([undefined, "en", "de-CH", "fr-CH", "es-419", "ar-EG", "ja"])(
    "12.000 is no whole number in %s",
    (locale) => {
      for (const schema of [whole, s.bigint(), s.number(s.decimalPlaces(0)), s.number(s.multipleOf(4))]) {
        expect(field(schema, "12.000", { locale })).toEqual(FORMAT);
      }
      expect(field(s.oneOf([12, 13]), "12.000", { locale })).toEqual(["one-of"]);
      expect(["12.0", "12.00", "1200.000"].map((text) => field(whole, text, { locale }))).toEqual([12, 12, 1200]);
      expect(field(s.number(), "12.000", { locale })).toBe(12);
    },
  );
});

test.each([
  ["1234,50", "de-CH", 1234.5],
  ["1’234,50", "de-CH", 1234.5],
  ["1,234", "de-CH", FORMAT],
  ["1.234,50", "fr", 1234.5],
  ["1.234,50", "pl", 1234.5],
  ["1.000.000", "hu", 1_000_000],
  ["1,234.50", "de", 1234.5],
  ["1.234,50", "en", 1234.5],
  ["1.234,50", undefined, FORMAT],
  ["1.23.4", "fr", FORMAT],
  ["1,23,4", "de", FORMAT],
  ["\u200b12\u200b34\u2060", undefined, 1234],
  ["１，２３４．５", "ja", 1234.5],
])("%j in %s has one meaning or is refused", (text, locale, expected) =>
  expect(field(s.number(), text, { locale })).toEqual(expected),
);

test.each([
  ...["1.234,50 €", "$1,234.50", "-$5", "1,234円", "19 %", "19%", "%19", "12,-", "12.–", "12,- €", "R$ 5", "CHF 12.50"],
  ...["Fr. 12.–", "12 kr", "12kg", "5EUR", "100 zł", "1 000 руб.", "١٢٪", "฿50", "5,000원"],
])("%j shows how to write a number, and its unit is never dropped", (text) => {
  expect(issueOf(s.number(), text, { locale: "de" })).toMatchObject({
    code: "number-format",
    params: { example: "1234,5" },
  });
  expect(field(s.number(), text)).toEqual(FORMAT);
});

describe("commas in a list of numbers", () => {
  const list = (item, query, locale) =>
    validateForm(s.object({ ids: s.array(item) }), new URLSearchParams(query), { locale });

  test.each([undefined, "en", "de", "fr"])("are an error that names the cause in %s", (locale) => {
    for (const item of [whole, s.number(), s.bigint(), s.nullable(s.union([s.number(), s.literal("all")]))]) {
      for (const query of ["ids=201,202", "ids=1, 2, 3", "ids=1.5,2.5"]) {
        const [issue] = s.at(list(item, query, locale).errors, "ids.0");
        expect(issue).toMatchObject({ code: "number-format", hints: { list: true } });
        expect(list(item, `ids=${issue.params.example}`, locale).ok).toBe(true);
      }
    }
  });

  test("are part of the number where they cannot separate items", () => {
    expect(list(s.number(), "ids=1,000", "en").value.ids).toEqual([1000]);
    expect(list(s.number(), "ids=1.234,5", "de").value.ids).toEqual([1234.5]);
    expect(list(s.number(), "ids[]=1,5", "de").value.ids).toEqual([1.5]);
    expect(list(s.number(), "ids=1,5&ids=2,5", "de").value.ids).toEqual([1.5, 2.5]);
    expect(list(s.string(), "ids=1,5", "de").value.ids).toEqual(["1,5"]);
  });
});
