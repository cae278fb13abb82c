import { join } from "node:path";
import * as s from "saywhy";
import { adopt } from "saywhy/interop";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { readFolder } from "../../src/build/catalog/folder";
import { checkFolder } from "../../src/cli/check/folder";
import { findingsIn, folderWith, saywhy, selecting } from "./support.js";

const against = (schema, files, check) =>
  checkFolder(readFolder(folderWith(files)), [schema])
    .filter((finding) => finding.check === check)
    .map(({ message }) => message);

describe("option names", () => {
  const unnamed = (field, source = "", tag = "de") =>
    against(s.object({ pay: field }), { [`${tag}.ftl`]: source }, "untranslated-option");
  const PAY = s.oneOf(["credit_card", "bankTransfer"]);

  test("those of a field are found together", () => {
    expect(unnamed(PAY)).toEqual([
      "de has no name for the options credit_card, bankTransfer of pay, such as option-credit-card",
    ]);
  });

  test.each([
    "option-credit_card = K\noption-bank-transfer = Ü",
    "field-pay = Z\n .option-credit-card = K\n .option-bankTransfer = Ü",
    "shop-field-pay = Z\n .option-credit-card = K\noption-bankTransfer = Ü",
  ])("%j names them", (source) => {
    expect(unnamed(PAY, source)).toEqual([]);
  });

  test.each(
    Object.entries({
      "another field's name": [
        PAY,
        "field-ship = V\n .option-credit-card = K\noption-bankTransfer = Ü",
        "option credit_card of",
      ],
      "a list of choices": [s.array(s.optional(PAY)), "", "credit_card, bankTransfer of pay"],
      "a union of literals": [s.union([s.literal("cash"), s.literal("card")]), "", "cash, card of pay"],
      "a variant's tag": [
        s.variant("by", [s.object({ by: s.literal("cash") }), s.object({ by: s.literal("card") })]),
        "",
        "cash, card of pay.by",
      ],
      "an item that must be included": [s.array(s.string(), s.includes("owner")), "", "option owner of pay"],
      "a number among named ones": [s.oneOf([0, 1]), "option-0 = Bar", "option 1 of pay"],
      "an adopted enum": [adopt(z.enum(["cash", "card"])), "", "cash, card of pay"],
    }),
  )("%s is missed", (_, [field, source, expected]) => {
    expect(unnamed(field, source)).toEqual([expect.stringContaining(expected)]);
  });

  test("sizes, years, codes, a value to type, a long list and English words need none", () => {
    const long = Array.from({ length: 11 }, (_, index) => `item_${index}`);
    for (const options of [["S", "XL"], [2029, 2030], ["DE", "USD"], ["delete"], long]) {
      expect(unnamed(s.oneOf(options))).toEqual([]);
    }
    expect(unnamed(s.oneOf(["cash", "credit_card"]), "", "en")).toEqual([
      expect.stringContaining("option credit_card of"),
    ]);
  });

  test("a name that matches no option is found", () => {
    const files = { "de.ftl": "field-pay = Z\n .option-credit-crad = K" };
    expect(against(s.object({ pay: PAY }), files, "unused-label")).toEqual([
      "field-pay.option-credit-crad matches no option of the schema",
    ]);
  });
});

test("an adopted schema's fields need labels, and one of unknown shape excuses any label", () => {
  const files = { "de.ftl": "field-nick = N" };
  expect(against(adopt(z.object({ nick: z.string(), shoe: z.number() })), files, "untranslated-label")).toEqual([
    "de has no label for shoe, such as field-shoe",
  ]);
  const opaque = { "~standard": { version: 1, vendor: "x", validate: (value) => ({ value }) } };
  expect(against(adopt(opaque), files, "unused-label")).toEqual([]);
});

test("a rule's currency or unit that Intl does not know is found", () => {
  const schema = s.object({
    a: s.number(s.min(1, { currency: "EUX" }), s.max(9, { currency: "eur" })),
    b: s.number(s.max(9, { unit: "kilograms" }), s.min(1, { unit: "mile-per-hour" })),
  });
  expect(against(schema, { "de.ftl": "" }, "unknown-format")).toEqual([
    `the schema's rule min: Intl does not know the currency "EUX"; use a code such as EUR`,
    `the schema's rule max: Intl does not know the unit "kilograms"; did you mean kilogram?`,
  ]);
});

describe("check knows the attributes of fields, hints and files", () => {
  const ordinal = (...keys) =>
    selecting("a", "n", Object.fromEntries(keys.map((key) => [key, "x"]))).replace("$n", 'NUMBER($n, type: "ordinal")');

  test.each([
    [
      "field-a = A\n .format-currency = Euro",
      '2:21 error unknown-format: field-a: Intl does not know the currency "Euro"',
    ],
    ["field-a = A\n .format-unit = kg", 'error unknown-format: field-a: Intl does not know the unit "kg"'],
    ["field-a = A\n .currency = EUR", "near-miss: field-a: did you mean .format-currency"],
    ["field-a = A\n .format-row = { $label }", "unknown-variable: field-a.format-row is not given $label"],
    ["required = A.\n .in-files = B.", "unknown-attribute: required never uses .in-files; did you mean in-file?"],
    ["required = A.\n .in-file = { $key }.\n .in-file-with-optional = { $key }?", "put it before .in-file"],
    ["unknown-key = { $near }", "unknown-variable: unknown-key is not given $near"],
    [
      "format-row = { $position } { $message }\n .row = { $position } { $message }",
      "format-row.row is not given $message",
    ],
    [ordinal("one", "two", "other"), "missing-plural: a: en needs the plural category [few], for 3, 23, 33"],
  ])("%j", async (source, expected) => {
    expect(await findingsIn({ "en.ftl": source })).toEqual([expect.stringContaining(expected)]);
  });

  test.each([
    "field-a = A\n .format-currency = EUR\n .format-row = A { $position }\n .option-b = B",
    "field-a = A\n .format-unit = percent",
    "required = A.\n .in-file = { $key }.\n .with-control-file = B.",
    "unknown-key = A.\n .with-near = { $key } { $near }.",
    "must-be-past = A.\n .with-or-today = B.",
    "min = { $min }.\n .with-measure-currency = { $min }!",
    ordinal("one", "two", "few", "other"),
  ])("%j is right", async (source) => {
    expect(await findingsIn({ "en.ftl": source })).toEqual([]);
  });

  test("a currency is written once, and a row's or an option's name in each language", async () => {
    const files = {
      "en.ftl": "field-a = A\n .format-currency = EUR\n .format-row = A\n .option-b = B",
      "de.ftl": "field-a = A",
    };
    expect(await findingsIn(files)).toEqual([
      expect.stringContaining("field-a lacks .format-row"),
      expect.stringContaining("field-a lacks .option-b"),
    ]);
  });
});

test("preview shows a field's money and rows as a reader gets them", async () => {
  const source = "field-fee = Fee\n .format-currency = EUR\nfield-rooms = Rooms\n .format-row = Room { $position }";
  const { output } = await saywhy("preview", "en", "--messages", folderWith({ "en.ftl": source }));
  expect(output).toMatch(/^field-fee\.format-currency .*€9\.90/m);
  expect(output).toMatch(/^field-rooms\.format-row: Room 2: /m);
});

describe("regions", () => {
  test("one builds on the nearest, and needs only what differs", async () => {
    const files = { "es.ftl": "a = ES\nb = ES\nc = ES", "es-419.ftl": "b = 419\nc = 419", "es-MX.ftl": "c = MX" };
    expect(await findingsIn(files)).toEqual([]);
    expect((await saywhy("preview", "es-MX", "--messages", folderWith(files))).output).toMatch(
      /\na: ES\nb: 419\nc: MX$/,
    );
  });

  test("Hong Kong builds on Traditional Chinese, and Latin Serbian on nothing", async () => {
    expect(await findingsIn({ "zh-Hant.ftl": "a = 甲\nb = 乙", "zh-HK.ftl": "b = 丙" })).toEqual([]);
    expect(await findingsIn({ "sr.ftl": "a = А\nb = Б", "sr-Latn.ftl": "a = A" })).toContainEqual(
      expect.stringContaining("sr-Latn lacks b"),
    );
  });

  test("one that ships holds only what differs, each message whole", () => {
    const files = {
      "de.ftl": "iban = Falsch.\nuuid = A.\n .with-version = { $version }",
      "de-CH.ftl": "iban = Falsch.\nuuid = B.",
    };
    const folder = folderWith(files);
    const found = checkFolder({ ...readFolder(folder), isShipped: true }, []);
    expect(found.filter(({ file }) => file === join(folder, "de-CH.ftl")).map(({ check }) => check)).toEqual([
      "same-as-base",
      "missing-attribute",
    ]);
  });
});
