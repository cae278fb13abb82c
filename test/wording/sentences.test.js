import * as s from "saywhy";
import { diagnose, formatDiagnostics } from "saywhy/diagnostics";
import { json } from "saywhy/input";
import { describe, expect, test, vi } from "vitest";
import { shippedTags } from "../../scripts/locale-modules.js";
import { said, shown, speaking } from "./support.js";

const shipped = speaking({});
const english = shipped.for("en");
const empty = new File([], "a.pdf");
const at = (text) => new Date(text);

test.each([
  ["Choose an option.", s.oneOf(["a", "b"]), undefined],
  ["Choose a file.", s.file(), undefined],
  ["Enter a date.", s.date(), undefined],
  ["Accept this to continue.", s.literal(true), undefined],
  ["Give a value here, or leave this out altogether.", s.optional(s.string()), null],
  ["Fill in this field.", s.string(s.minLength(1)), ""],
  ["Add at least one item.", s.array(s.string(), s.minItems(1)), []],
  ["This file is empty. Choose another.", s.file(s.minFileSize(1)), empty],
  ["Use no more than 2 decimal places.", s.number(s.multipleOf(0.01, { currency: "EUR" })), 0.005],
  ["Enter a whole number.", s.number(s.multipleOf(1)), 0.5],
  ["Enter a multiple of 0.05.", s.number(s.multipleOf(0.05)), 0.01],
  ["Enter a multiple of 10.", s.number(s.multipleOf(10)), 1],
  ["Enter a number from 1024 to 65535.", s.number(s.between(1024, 65535)), 1],
  ["Choose 2029, 44100 or 2822400.", s.oneOf([2029, 44100, 2822400]), 1],
])("%s", (expected, schema, input) => {
  expect(said(english, schema, input)).toBe(expected);
});

describe("a deadline", () => {
  const [early, late] = [at("2000-01-01"), at("2040-01-01")];
  test.each([
    [s.after, "2030-03-01T17:33:01.941Z", early, "a time after March 1, 2030 at 5:33 PM UTC"],
    [s.onOrAfter, "2030-03-01T17:33:01.941Z", early, "a time no earlier than March 1, 2030 at 5:34 PM UTC"],
    [s.before, "2030-03-01T17:33:01.941Z", late, "a time before March 1, 2030 at 5:34 PM UTC"],
    [s.before, "2030-03-01T00:00Z", late, "a date before March 1, 2030"],
    [s.onOrAfter, "2030-03-01T00:00Z", early, "a date on or after March 1, 2030"],
    [s.onOrBefore, "2030-03-01T23:59:59.999Z", late, "a date on or before March 1, 2030"],
    [s.after, "2030-03-01T23:59:59Z", early, "a date after March 1, 2030"],
    [s.onOrBefore, "2030-03-01T00:00Z", late, "a time no later than March 1, 2030 at 12:00 AM UTC"],
  ])("%# is true of every whole minute", (rule, limit, input, expected) => {
    expect(said(english, s.date(rule(at(limit))), input)).toBe(`Enter ${expected}.`);
  });

  test("is a day only at the reader's own midnight", () => {
    const t = shipped.for("de", { timeZone: "Europe/Berlin" });
    expect(said(t, s.date(s.before(at("2030-02-28T23:00Z"))), late)).toContain("Datum vor dem 1. März 2030 ein");
    expect(said(t, s.date(s.before(at("2030-03-01T00:00Z"))), late)).toContain("1:00 MEZ");
  });
});

describe("money and units", () => {
  const messages = {
    en: "field-price = Price\n .format-currency = EUR\nfield-odd = Odd\n .format-unit = furlongs",
    de: "field-price = Preis",
  };
  const word = (tag, path, ...issue) =>
    speaking(messages)
      .for(tag)(s.issue(...issue), path)
      .replace(/\s/g, " ");

  test("are written once for all languages, and a rule's own win", () => {
    expect(word("en", ["price"], "min", { min: 9.9 })).toBe("Enter at least €9.90.");
    expect(word("de", ["price"], "min", { min: 9.9 })).toBe("Geben Sie mindestens 9,90 € ein.");
    expect(word("en", ["price"], "max", { max: 5n }, { hints: { unit: "percent" } })).toBe("Enter no more than 5%.");
    expect(word("en", ["price"], "min", { min: 0.001 })).toBe("Enter at least €0.001.");
  });

  test("are not those of a count", () => {
    expect(word("en", ["price"], "decimal-places", { max: 2 })).toBe("Use no more than 2 decimal places.");
  });

  test("that Intl refuses leave a plain number, and onError is told", () => {
    const onError = vi.fn();
    expect(speaking(messages, { onError }).for("en")(s.issue("min", { min: 2 }), ["odd"])).toBe("Enter 2 or more.");
    expect(onError.mock.lastCall[0].message).toContain('no unit "furlongs"');
  });

  test.each([
    [9.9, "en", 'style: "currency", currency: "EUR"', "€9.90"],
    [31.5, "de", 'style: "unit", unit: "kilogram"', "31,5 kg"],
    [0.25, "de", 'style: "percent"', "25 %"],
    [9.9, "en", 'style: "currency"', "9.9"],
    [2e6, "en", 'useGrouping: "false"', "2000000"],
  ])("NUMBER(%d) in %s with %s", (x, tag, options, expected) => {
    expect(shown(x, tag, `{ NUMBER($x, ${options}) }`)).toBe(expected);
  });
});

test("NUMBER() selects an ordinal", () => {
  const pattern = '{ $x }{ NUMBER($x, type: "ordinal") ->\n [one] st\n [two] nd\n *[other] th\n }';
  expect([1, 2, 11, 22].map((x) => shown(x, "en", pattern))).toEqual(["1st", "2nd", "11th", "22nd"]);
});

test.each([
  [at("2030-03-01T14:30Z"), "ko", "2030년 3월 1일 14:30 UTC"],
  [{ kind: "date", value: "2030-03-01" }, "fr", "1er mars 2030"],
  [{ kind: "date", value: "2030-03-11" }, "fr", "11 mars 2030"],
  [[1, 3], "th", "1 และ 3"],
  [{ kind: "bytes", value: 5e6 }, "ar", /^[5٥] ميغابايت$/],
  [{ kind: "bytes", value: 1000 }, "he", /^[^a-z]+$/i],
  [{ kind: "duration", value: 5_400_000 }, "de", "1 Stunde und 30 Minuten"],
  [{ kind: "duration", value: 5_400_000 }, "ru", "1 час 30 минут"],
])("what Intl prints is fit for a sentence: %j in %s", (param, tag, expected) => {
  expect(shown(param, tag)).toMatch(expected);
});

const day = (value) => ({ kind: "date", value });

test.each([
  [day("2030-03-01"), "pt-BR", "1º de março de 2030"],
  [day("2030-03-01"), "pt", "1º de março de 2030"],
  [day("2030-03-01"), "pt-PT", "1 de março de 2030"],
  [day("2030-03-01"), "pt-AO", "1 de março de 2030"],
  [day("2030-03-01"), "it", "1° marzo 2030"],
  [day("2030-03-11"), "it", "11 marzo 2030"],
  [{ kind: "duration", value: 5_400_000 }, "ja", "1時間30分"],
  [{ kind: "duration", value: 5_400_000 }, "zh-Hant", "1小時30分鐘"],
  [{ kind: "duration", value: 5_400_000 }, "zh-Hans", "1小时30分钟"],
  [{ kind: "bytes", value: 500 }, "ja", "500バイト"],
  [{ kind: "bytes", value: 5e6 }, "ja", "5 MB"],
])("%j in %s is %s", (param, tag, expected) => {
  expect(shown(param, tag)).toBe(expected);
});

test("a unit in Japanese or Chinese stands close to its number", () => {
  expect(said(speaking().for("zh-Hant"), s.number(s.max(30, { unit: "kilogram" })), 31)).toContain("30公斤");
  expect(shown(3, "ja", '{ NUMBER($x, style: "unit", unit: "day") }')).toBe("3日");
});

describe("a value that ends in a dot", () => {
  const limits = [
    [s.number(s.min(9.9, { currency: "BGN" })), 1],
    [s.number(s.max(9.9, { currency: "DKK" })), 10],
    [s.number(s.max(9.9, { currency: "EGP" })), 10],
    [s.string(s.before("2030-03-02")), "2031-01-01"],
    [s.string(s.after("2030-03-02T14:30:00Z")), "2020-01-01T00:00:00Z"],
  ];

  test.each([true, false, "auto"])("ends the sentence too, in every language, with isolate: %s", (isolate) => {
    const localizer = speaking({}, { isolate });
    const all = shippedTags().flatMap((tag) => limits.map((limit) => said(localizer.for(tag), ...limit)));
    expect(all.filter((text) => /\.\p{Cf}*\./u.test(text))).toEqual([]);
    expect(said(localizer.for("da"), s.number(s.min(9.9, { currency: "DKK" })), 1)).toMatch(/9,90 kr\.\p{Cf}?$/u);
  });

  test("does so in an app's message, but leaves dots that were written", () => {
    expect(shown(9.9, "bg", '{ NUMBER($x, style: "currency", currency: "BGN") }. Край.')).toBe("9,90 лв. Край.");
    expect(shown(day("2030-03-02"), "hr", "{ $x }...")).toBe("2. ožujka 2030....");
    expect(shown("1.. 5", "en")).toBe("1.. 5");
  });
});

describe("in a file", () => {
  const t = speaking({ de: "field-port = Anschluss\noption-tcp = Netz" }).for("de", { medium: "file" });
  const options = [..."abcdefghijk", "tcp"];

  test("keys, options and numbers are as written", () => {
    expect(t(s.issue("required"), ["port"])).toBe("Geben Sie für „port“ einen Wert an.");
    expect(t(s.issue("one-of", { options }), ["port"])).toMatch(/^Schreiben Sie „a“, .* oder „tcp“\.$/);
    expect(t(s.issue("between", { min: 0.5, max: 2e6 }, { hints: { unit: "byte" } }), [])).toContain("0.5 bis 2000000");
  });

  test("options that a form could not show are listed", () => {
    expect(t(s.issue("one-of", { options: [",", "\t"] }), ["a"])).toBe("Schreiben Sie „,“ oder „\\t“.");
  });

  test("nothing at the root is an empty file", () => {
    expect([[], ["a"], []].map((path) => t(s.issue("required"), path)).map((text) => /leer/.test(text))).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test("two patterns are one sentence where a place is shown, and two in the released views", () => {
  const { errors } = s.validate(s.string(s.pattern(/a/), s.pattern(/b/)), "c");
  const printed = formatDiagnostics(diagnose(errors, { text: '"c"', format: json }), english);
  expect(printed.match(/(?<=^1:1: ).*/gm)).toEqual(["Enter this in the requested format."]);
  expect(s.flatten(errors, english)[""]).toHaveLength(2);
});
