import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { APP_FOLDER } from "./app-folder.js";
import { findingsIn, fixture, folderWith, saywhy, selecting } from "./support.js";

const OURS = ["--prefix", "saywhy-", "--nested"];
const kindsOf = (findings) => findings.map((finding) => finding.replace(/: .*/, ""));

describe("check on an app's own folder", () => {
  test("without options, says each thing once", async () => {
    expect(kindsOf(await findingsIn(APP_FOLDER))).toEqual([
      "de/main.ftl:41:1 warning id-clash",
      "de/main.ftl:42:1 warning id-clash",
      "de/main.ftl:42:10 error missing-limit",
      "de/main.ftl:43:1 warning stray-message",
      "de/main.ftl:45:7 error unknown-function",
      "en-US/main.ftl:41:1 warning id-clash",
      "en-US/main.ftl:42:1 warning id-clash",
      "en-US/main.ftl:42:10 error missing-limit",
      "oc/main.ftl:1:1 warning missing-message",
      "oc/main.ftl:1:1 error missing-message",
      "oc/main.ftl:5:1 error syntax",
      "ru/brand.ftl:1:1 error missing-message",
      "ru/main.ftl:13:1 warning id-clash",
      "de/forms/errors.ftl:1:1 warning skipped-file",
    ]);
  });

  test("with a prefix, leaves the app's messages alone", async () => {
    expect(await findingsIn(APP_FOLDER, ...OURS)).toEqual([
      expect.stringContaining("oc/main.ftl:1:1 warning missing-message: oc has none of the built-in messages"),
    ]);
    expect(await findingsIn(APP_FOLDER, ...OURS, "--locales", "de,en-US", "--schema", fixture("shop.js"))).toEqual([]);
  });

  test.each([
    ["saywhy-min = Zu klein.", "1:14 error missing-limit: min leaves out $min"],
    ["saywhy-min = { $min", "error syntax"],
    ["saywhy-iban = Falsch.\n\t.labelled = x", "2:1 error syntax: indent with spaces, not a tab"],
    ["saywhy-iban = { -gone }", "error unknown-reference: iban: -gone is not defined"],
    ["saywhy-iban = { saywhy-ip }", "error unknown-reference: iban: saywhy-ip is not defined"],
    ["saywhy-iban = { caption }\ncaption = { $count }", "error unknown-variable: iban is not given $count"],
    ["saywhy-iban = { PLATFORM() }", "add --function PLATFORM"],
  ])("with a prefix, still finds %j", async (source, expected) => {
    const files = { "de.ftl": source, "de/main.ftl": "broken = {\nemail = E-Mail" };
    expect(await findingsIn(files, ...OURS)).toEqual([expect.stringContaining(expected)]);
  });

  test("names what is missing with its prefix", async () => {
    const files = { "de.ftl": "saywhy-field-tip = Trinkgeld", "en.ftl": "saywhy-field-tip = Tip\nsaywhy-odd = Odd." };
    expect(await findingsIn(files, ...OURS)).toEqual([expect.stringContaining("de lacks saywhy-odd, which en has")]);
  });

  test("takes the app's functions", async () => {
    const files = { "de.ftl": "iban = { PLATFORM() ->\n [macos] Am Mac.\n *[other] { SHOUT($label) }.\n }" };
    expect(await findingsIn(files, "--function", "PLATFORM", "--function", "SHOUT")).toEqual([]);
    expect(await findingsIn(files, "--function", "PLATFORM")).toEqual([expect.stringContaining("no SHOUT()")]);
  });

  test("an obsolete id or label is one warning, however many languages lack it", async () => {
    const files = Object.fromEntries(["en", "de", "fr", "pl"].map((tag) => [`${tag}.ftl`, "a = A\n"]));
    expect(kindsOf(await findingsIn({ ...files, "fr.ftl": "a = A\nold = O\nfield-old = O" }))).toEqual([
      "fr.ftl:2:1 warning stray-message",
      "fr.ftl:3:1 warning stray-message",
    ]);
  });

  test.each([
    ["ru", { one: "a", few: "b", other: "c" }, []],
    ["pl", { one: "a", few: "b", other: "c" }, []],
    ["ru", { one: "a", other: "c" }, ["ru.ftl:2:3 error missing-plural"]],
    ["ar", { zero: "a", one: "a", two: "a", few: "b", other: "c" }, ["ar.ftl:2:3 error missing-plural"]],
  ])("%s with %j", async (tag, variants, expected) => {
    const found = await findingsIn({ [`${tag}.ftl`]: selecting("items", "count", variants) });
    expect(kindsOf(found).map((each) => each.replace(":2:5", ":2:3"))).toEqual(expected);
  });

  test.each([
    ["de", "required = Pflichtfeld"],
    ["de", "email = Keine Adresse."],
    ["de", "email = Bitte eine gültige Adresse eingeben"],
    ["ja", "email = メールが違います。"],
    ["th", "email = กรุณากรอกอีเมลของคุณให้ถูกต้องครบถ้วน"],
  ])("an override in %s, %j, is not taken for a caption", async (tag, source) => {
    expect(await findingsIn({ [`${tag}.ftl`]: source })).toEqual([]);
  });

  test.each([
    [["--prefix", "a b"], "--prefix must be"],
    [["--function", "platform"], "--function must be"],
    [["--locales", "fr"], "no .ftl file for fr"],
  ])("%j is a wrong call", async (options, cause) => {
    expect(await saywhy("check", folderWith({ "de.ftl": "" }), ...options)).toMatchObject({
      status: 2,
      warnings: [expect.stringContaining(cause)],
    });
  });

  test("a folder with nested files alone says how to read them", async () => {
    const { warnings } = await saywhy("check", folderWith({ "de/forms/a.ftl": "" }));
    expect(warnings).toEqual([expect.stringContaining("with --nested")]);
  });
});

test("preview shows saywhy's messages alone, with the parts that they include", async () => {
  const { output, status } = await saywhy("preview", "de", "--messages", folderWith(APP_FOLDER), ...OURS);
  expect(status).toBe(0);
  expect(output).toContain("\nurl: Gib eine Adresse ein, keine E-Mail.\n");
  expect(output).toContain("\nsold-out: Im Kiosk-Laden ist das ausverkauft.");
  expect(output).toMatch(/\nemail: .*name@example\.com/);
  expect(output).not.toMatch(/caption|!!/);
});

test("new-locale writes prefixed ids beside the app's files", async () => {
  const folder = folderWith(APP_FOLDER);
  expect((await saywhy("new-locale", "oc", "--messages", folder, "--prefix", "saywhy-")).status).toBe(0);
  const ids = readFileSync(join(folder, "oc/saywhy.ftl"), "utf8").match(/^[\w-]+(?= =)/gm);
  expect([ids.includes("saywhy-required"), ids.filter((id) => !id.startsWith("saywhy-"))]).toEqual([true, []]);
  expect((await saywhy("new-locale", "oc", "--messages", folder, "--prefix", "saywhy-")).status).toBe(2);
});
