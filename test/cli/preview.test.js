import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as ftl from "@fluent/syntax";
import all from "saywhy/locales/all";
import { describe, expect, test } from "vitest";
import { nodesOf } from "../../src/build/catalog/syntax";
import { findingsIn, folderWith, saywhy, selecting } from "./support.js";

const preview = (files, ...args) => saywhy("preview", ...args, "--messages", folderWith(files));
const linesOf = ({ output }, id) => output.split("\n").filter((line) => line.startsWith(id));

describe("preview", () => {
  test("shows the user's own plurals, choices, attributes and labels", async () => {
    const source = [
      selecting("odd", "count", {
        0: "zero",
        one: "{$count} a",
        few: "{$count} b",
        many: "{$count} c",
        other: "{$count} d",
      }),
      selecting("plan", "tier", { free: "F { $name }", paid: "P" }),
      "problem-title = T\n .with-status-404 = Brak\nfield-city = Miasto\n .gender = neuter\n .min-length = { $min }!",
    ].join("");
    const shown = await preview({ "pl.ftl": source }, "pl");
    expect(linesOf(shown, "odd").map((line) => line.split(": ")[1])).toEqual([
      "zero",
      "1 a",
      "1,5 d",
      "2 b",
      "5 c",
      "22 b",
    ]);
    expect(linesOf(shown, "plan")).toEqual([
      "plan (tier=free name=‹name›): F ‹name›",
      "plan (tier=paid name=‹name›): P",
    ]);
    expect(linesOf(shown, "problem-title.")).toEqual(["problem-title.with-status-404 (status=404): Brak"]);
    expect(linesOf(shown, "field-")).toEqual([
      "field-city: Miasto",
      "field-city.gender: neuter",
      "field-city.min-length (min=3): 3!",
    ]);
  });

  test("shows a labelled form with each gender and with none", async () => {
    const source = "required = x\n .labelled = { $label-gender ->\n  [feminine] {$label} f\n *[other] {$label} o\n }";
    expect(linesOf(await preview({ "fr.ftl": source }, "fr"), "required.")).toEqual([
      "required.labelled: ‹label› o",
      "required.labelled (gender=feminine): ‹feminine› f",
    ]);
  });

  test("marks what is missing or fails, and goes on past a broken entry", async () => {
    const shown = await preview({ "yo.ftl": "iban = { $x }\nip = {", "en.ftl": "odd = Odd." }, "yo");
    expect(linesOf(shown, "odd")).toEqual(["odd: Odd.  !! not translated"]);
    expect(linesOf(shown, "declined:")).toEqual(["declined: Decline this to continue.  !! not translated"]);
    expect(linesOf(shown, "iban")[0]).toContain("!! iban: Unknown variable: $x");
    expect(shown).toMatchObject({ status: 1, warnings: [expect.stringContaining("yo.ftl:2:")] });
  });

  test("--html puts escaped text beside English, with its language and direction", async () => {
    const { output } = await preview({ "ar.ftl": 'iban = <img src=x> & "y"' }, "ar", "de", "--html");
    expect(output).toMatch(
      /<td lang="en" dir="ltr">Check the IBAN[^<]*<\/td><td lang="ar" dir="rtl">&#60;img src=x&#62; &#38; &#34;y&#34;<\/td><td lang="de"/,
    );
  });

  test("gives a built-in message only what its code gives", async () => {
    const shown = await preview({ "de.ftl": "email = { $value }?\nfield-a = A\n .min = { $max }" }, "de");
    expect(linesOf(shown, "same-date").map((line) => /\((.*?)\)/.exec(line)[1])).toEqual(["limit=2030-03-01"]);
    expect(linesOf(shown, "email")[0]).toBe("email (value=‹value›): ‹value›?");
    expect(linesOf(shown, "field-a.min")[0]).toContain("!! field-a: Unknown variable: $max");
  });

  test("--html escapes labels, attributes and failures too", async () => {
    const source = 'field-a = <x-a>\n .gender = <x-b>\nodd = { "<x-c>" }\niban = { NUMBER("<x-d>") }';
    const { output } = await preview({ "de.ftl": source }, "de", "--html");
    expect(output).not.toContain("<x-");
    for (const name of "abc") expect(output).toContain(`&#60;x-${name}&#62;`);
  });

  test("en-XA shows the user's English, accented", async () => {
    expect(linesOf(await preview({ "en.ftl": "odd = Odd" }, "en-XA"), "odd")).toEqual(["odd: Óðð"]);
  });

  test("a variant's file needs only what differs, and leaves its language alone", async () => {
    const files = {
      "de.ftl": "odd = Sie.\neven = Gerade.",
      "de-x-informal.ftl": "odd = Du.",
      "de-1996.ftl": "odd = Neu.",
    };
    expect(await findingsIn(files)).toEqual([]);
    for (const [tag, text] of Object.entries({ de: "Sie.", "de-x-informal": "Du.", "de-1996": "Neu." }))
      expect(linesOf(await preview(files, tag), "odd")).toEqual([`odd: ${text}`]);
  });

  test("an unknown language is a wrong call", async () => {
    expect(await saywhy("preview", "yo")).toMatchObject({
      status: 2,
      warnings: [expect.stringContaining("--messages")],
    });
  });
});

describe("new-locale", () => {
  const keysOf = (source) =>
    nodesOf(
      ftl.parse(source, {}).body.find(({ id }) => id?.name === "min-length"),
      ftl.Variant,
    ).map(({ key }) => key.name);

  test.each([
    ["cy", ["zero", "one", "two", "few", "many", "other"]],
    ["gd", ["one", "two", "few", "other"]],
    ["km", []],
    ["tlh", ["one", "other"]],
  ])("%s gets its categories, and lacks only the translating", async (tag, categories) => {
    const { output } = await saywhy("new-locale", tag, "--stdout");
    expect(keysOf(output)).toEqual(categories);
    expect(await findingsIn({ [`${tag}.ftl`]: output })).toEqual([expect.stringContaining("warning still-english")]);
  });

  test("every variable has a comment", async () => {
    const { output } = await saywhy("new-locale", "cy", "--stdout");
    for (const entry of ftl.parse(output, {}).body) {
      for (const { id } of nodesOf(entry, ftl.VariableReference))
        expect(entry.comment.content).toContain(`$${id.name}: `);
    }
    expect(output).not.toContain("undefined");
  });

  test("a shipped language starts from its translation, and no file is overwritten", async () => {
    const folder = join(folderWith({}), "new");
    expect((await saywhy("new-locale", "de_ch", "--messages", folder)).status).toBe(0);
    const german = all.find(({ tag }) => tag === "de").source;
    expect(readFileSync(join(folder, "de-CH.ftl"), "utf8")).toContain(/^iban = .*/m.exec(german)[0]);
    expect((await saywhy("check", folder, "--strict")).status).toBe(0);
    expect(await saywhy("new-locale", "de-CH", "--messages", folder)).toMatchObject({
      status: 2,
      warnings: [expect.stringContaining("exists already")],
    });
  });
});
