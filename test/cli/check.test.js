import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findingsIn, fixture, folderWith, root, saywhy, selecting } from "./support.js";

const shipped = (tag) => readFileSync(join(root, "locales", `${tag}.ftl`), "utf8");
const counting = (...keys) =>
  selecting("min-length", "min", Object.fromEntries(keys.map((key) => [key, "{ $min } x"])));

describe("each check fires, with its place", () => {
  test.each([
    [{ "messages.ftl": "a = x" }, "messages.ftl:1:1 error file-name: name this file after its language"],
    [{ "de.ftl": Buffer.from("a = x\nb = Größe", "latin1") }, "de.ftl:2:7 error encoding: this is not UTF-8"],
    [{ "de.ftl": "a = x\nb = { $x y }\n" }, 'de.ftl:2:10 error syntax: Expected token: "}"'],
    [{ "de.ftl": "a = x\n\t.b = y\n" }, "de.ftl:2:1 error syntax: indent with spaces, not a tab"],
    [{ "de.ftl": "a = x\nb = y\n  \t.c = z\n" }, "de.ftl:3:3 error syntax: indent with spaces, not a tab"],
    [{ "de.ftl": "a = x\nb =\n\u3000y\n" }, "de.ftl:3:1 error syntax: indent with spaces, not a no-break or wide"],
    [{ "de.ftl": "a\u00a0= x" }, "de.ftl:1:2 error syntax: use a plain space here"],
    [{ "de.ftl": "a = {\u202f$x }" }, "de.ftl:1:6 error syntax: use a plain space here"],
    [{ "de.ftl": "a = x\n# Again\na = y\n" }, "de.ftl:3:1 error duplicate: a is already defined at de.ftl:1"],
    [
      { "de.ftl": "a = x", "de/more.ftl": "a = y" },
      "de.ftl:1:1 error duplicate: a is already defined at de/more.ftl:1",
    ],
    [{ "de.ftl": "a = x\n  .b = 1\n  .b = 2" }, "de.ftl:3:3 error duplicate: a has .b twice"],
    [{ "de.ftl": "a = { $x ->\n [b] 1\n *[b] 2\n }" }, "de.ftl:3:2 error duplicate: a has the variant [b] twice"],
    [{ "de.ftl": "min = { $min } { $max }" }, "de.ftl:1:18 error unknown-variable: min is not given $max; it has $min"],
    [{ "de.ftl": "url = { $schemes }" }, "de.ftl:1:9 error unknown-variable: url is not given $schemes"],
    [{ "de.ftl": "part = { $max }\nemail = { part }" }, "de.ftl:2:9 error unknown-variable: email is not given $max"],
    [{ "de.ftl": "field-a = A\n  .min = { $max }" }, "de.ftl:2:12 error unknown-variable: field-a.min is not given"],
    [{ "de.ftl": "field-a = { $label }" }, "de.ftl:1:13 error unknown-variable: field-a is not given $label"],
    [{ "de.ftl": "format-quote = { $text }{ $label }" }, "de.ftl:1:27 error unknown-variable: format-quote is not"],
    [{ "en.ftl": "a = A", "de.ftl": "a = { $cuont }" }, "de.ftl:1:7 warning unknown-variable: a uses $cuont"],
    [{ "de.ftl": "a = { UPPER($x) }" }, "de.ftl:1:7 error unknown-function: a: there is no UPPER()"],
    [{ "de.ftl": "a = { -brand }" }, "de.ftl:1:7 error unknown-reference: a: -brand is not defined"],
    [{ "de.ftl": "a = { email.b }" }, "de.ftl:1:7 error unknown-reference: a: email.b is not defined"],
    [
      { "de.ftl": "required = x\n .labeled = y" },
      "de.ftl:2:2 error unknown-attribute: required never uses .labeled; did",
    ],
    [
      { "de.ftl": "malformed = {$format}\n .with-line = {$format}{$line}\n .with-column = {$format}{$line}{$column}" },
      "de.ftl:3:2 error unknown-attribute: malformed never uses .with-column: put it before .with-line",
    ],
    [{ "de.ftl": "before = { DATETIME($limit) }" }, "de.ftl:1:1 error format-error: before: Invalid argument"],
    [{ "de.ftl": "a = { a }" }, "de.ftl:1:1 error format-error: a includes itself"],
    [{ "de.ftl": "min-length = Zu kurz." }, "de.ftl:1:14 error missing-limit: min-length leaves out $min"],
    [{ "de.ftl": "between = Ab { $min }." }, "de.ftl:1:11 error missing-limit: between leaves out $max"],
    [
      { "fr.ftl": selecting("min-items", "min", { one: "Un seul.", other: "{ $min }" }) },
      "fr.ftl:3:5 error missing-limit: min-items leaves out $min",
    ],
    [{ "en.ftl": "a = { $max }", "de.ftl": "a = Weniger" }, "de.ftl:1:5 warning missing-limit: a leaves out $max"],
    [{ "de.ftl": "same = Ungleich." }, "de.ftl:1:8 warning missing-variable: same leaves out $other"],
    [{ "de.ftl": "format-key = Name!" }, "de.ftl:1:14 error missing-variable: format-key leaves out $message"],
    [
      { "pl.ftl": counting("one", "many", "other") },
      "pl.ftl:2:5 error missing-plural: min-length: pl needs the plural category [few], for 2, 3, 4",
    ],
    [{ "cs.ftl": selecting("own", "n", { one: "a", other: "b" }) }, "cs.ftl:2:5 error missing-plural: own: cs needs"],
    [
      { "ja.ftl": counting("one", "other") },
      "ja.ftl:3:5 error unknown-plural: min-length: ja has no plural category [one]",
    ],
    [
      { "de.ftl": selecting("one-of", "options", { one: "{ $options }", other: "{ $options }" }) },
      "de.ftl:3:5 error unknown-plural: one-of: $options is a list",
    ],
    [{ "de.ftl": "", "en.ftl": "odd = Odd" }, "de.ftl:1:1 error missing-message: de lacks odd, which en has"],
    [{ "de.ftl": "field-a = A", "en.ftl": "" }, "en.ftl:1:1 warning missing-message: en lacks field-a, which de has"],
    [{ "de.ftl": "email =\n .labelled = x" }, "de.ftl:1:1 error missing-message: email has only attributes"],
    [{ "gsw.ftl": shipped("de").replace(/^iban = .*/m, "") }, "gsw.ftl:1:1 error missing-message: gsw lacks iban"],
    [{ "de.ftl": shipped("de").replace(/^iban = .*/m, "") }, "de.ftl:1:1 warning missing-message: de lacks iban"],
    [
      { "gsw.ftl": shipped("de").replace(/^ +\.with-version.*/m, "") },
      "error missing-attribute: uuid lacks .with-version",
    ],
    [
      { "de.ftl": "field-a = A", "en.ftl": "field-a = A\n .pattern = B" },
      "de.ftl:1:1 warning missing-attribute: field-a lacks .pattern, which en has",
    ],
    [{ "de.ftl": "required = Fill in this field." }, "de.ftl:1:1 warning still-english: required is still in English"],
    [
      { "de.ftl": "min-lenght = x" },
      "de.ftl:1:1 warning near-miss: min-lenght is not a built-in id; did you mean min-length?",
    ],
    [{ "de.ftl": "oneOf = x" }, "did you mean one-of?"],
    [{ "de.ftl": "field-a = A\n .requird = x" }, "de.ftl:2:2 warning near-miss: field-a: did you mean .required"],
  ])("%#: %j", async (files, expected) => {
    expect(await findingsIn(files)).toEqual([expect.stringContaining(expected)]);
  });

  test("a file as Windows saves it has the same findings, at the same places", async () => {
    const source = "# Ação\nmin = Ação { $max } { $min }\n";
    const saved = Buffer.from(`\ufeff${source.normalize("NFD").replaceAll("\n", "\r\n")}`, "utf16le");
    const expected = [expect.stringContaining("PT_br.ftl:2:14 error unknown-variable")];
    expect(await findingsIn({ "PT_br.ftl": source })).toEqual(expected);
    expect(await findingsIn({ "PT_br.ftl": saved })).toEqual(expected);
  });

  test("a new language with labels alone lacks the built-in messages", async () => {
    expect(await findingsIn({ "yo.ftl": "field-a = A" })).toContainEqual(
      expect.stringContaining("yo.ftl:1:1 error missing-message: yo lacks 133 built-in"),
    );
  });

  test("a broken entry is not also missing", async () => {
    expect(await findingsIn({ "en.ftl": "a = A", "de.ftl": "a = {" })).toEqual([expect.stringContaining("syntax")]);
  });
});

describe("no false alarm", () => {
  test.each(
    Object.entries({
      "an override in one language only": { "de.ftl": "required = Pflichtfeld.", "fr.ftl": "" },
      "Polish without `other`": { "pl.ftl": counting("one", "few", "many") },
      "Czech without `many`": { "cs.ftl": counting("one", "few", "other") },
      "French without `many`": { "fr.ftl": counting("one", "other") },
      "an exact key in place of a category": {
        "de.ftl": selecting("min-length", "min", { 1: "Eins", other: "{$min}" }),
      },
      "words for a category of one number": {
        "ar.ftl": selecting("min-length", "min", {
          zero: "a",
          one: "b",
          two: "c",
          few: "{$min}",
          many: "{$min}",
          other: "{$min}",
        }),
      },
      "French `one` once zero is taken": {
        "fr.ftl": selecting("min-items", "min", { 0: "a", one: "b", other: "{$min}" }),
      },
      "zero singled out": { "pl.ftl": selecting("decimal-places", "max", { 0: "a", other: "{$max}" }) },
      "a selector on gender": { "ja.ftl": selecting("required", "label-gender", { feminine: "a", other: "b" }) },
      "variables of the localizer": { "de.ftl": "email = { $label } { $label-dative } { $position } { $value }" },
      "a field's own sentence without the limit": { "de.ftl": "field-a = A { $position }\n .min-length = Zu kurz." },
      "genders and cases in one language": {
        "pl.ftl": "field-a = A\n .gender = feminine\n .genitive = B",
        "de.ftl": "field-a = A",
      },
      "terms and parts in one language": { "de.ftl": "-b = B\npart = { $min }\nmin = { -b } { part }", "en.ftl": "" },
      "a regional file over its base": {
        "de.ftl": "-b = B\nodd = x",
        "de_CH.ftl": "email = { -b }",
        "en.ftl": "odd = x",
      },
      "a regional file over a shipped base": { "pt-PT.ftl": "required = Preencha." },
      "a regional file over a new base": { "gsw.ftl": shipped("de"), "gsw-FR.ftl": "required = x" },
      "an attribute without a sample": { "de.ftl": "problem-title = a\n .with-status-404 = b" },
      "short ids": { "de.ftl": "name = x\ntime = y" },
    }),
  )("%s", async (_, files) => {
    expect(await findingsIn(files)).toEqual([]);
  });
});

describe("--schema", () => {
  const labels = ["team-name", "secret", "members", "members-email", "scores", "signup-field-teams"]
    .map((name) => `${name.includes("field-") ? "" : "field-"}${name} = x\n`)
    .join("");
  const messages =
    "name-too-short = {$min} {$hint}\nadd-a-digit = x\nemail-needed = x\nodd-team = {$any}\neven = {$step}\n";
  const withSchema = (source) => findingsIn({ "de.ftl": source }, "--schema", fixture("team.js"));

  test("a complete language is clean", async () => {
    const more = "field-teams-teams-teamName = x\nfield-scores-round-1 = x\nmin-length = {$min} {$hint}\nbad-email = x";
    expect(await withSchema(labels + messages + more)).toEqual([]);
  });

  test("finds codes and message ids without a message", async () => {
    const found = await withSchema(labels);
    expect(
      found.map((each) => each.replace("de.ftl:1:1 error untranslated-code: de has no message for the ", "")).sort(),
    ).toEqual([
      "code even",
      "code odd-team",
      "message id add-a-digit",
      "message id email-needed",
      "message id name-too-short",
    ]);
  });

  test("a label's attribute can word a code", async () => {
    expect(await withSchema(`${messages.replace(/odd-team.*/, "")}${labels} .odd-team = x`)).toEqual([]);
  });

  test("finds a field without a label, and a label without a field", async () => {
    expect(await withSchema(labels.replace("secret", "secrets") + messages)).toEqual([
      "de.ftl:1:1 error untranslated-label: de has no label for secret, such as field-secret",
      "de.ftl:2:1 warning unused-label: field-secrets matches no field of the schema",
    ]);
  });

  test("only warns of labels where there are none at all", async () => {
    const found = await withSchema(messages);
    expect(found).toEqual(Array(5).fill(expect.stringContaining("warning untranslated-label")));
  });

  test("knows the variables of a message id", async () => {
    expect(await withSchema(labels + messages.replace("$hint", "$max"))).toEqual([
      expect.stringContaining("error unknown-variable: name-too-short is not given $max"),
    ]);
  });
});

test("the status is 1 for errors, and for warnings only under --strict", async () => {
  const [warned, broken] = [folderWith({ "de.ftl": "requird = x" }), folderWith({ "de.ftl": "min = x" })];
  expect((await saywhy("check", warned)).status).toBe(0);
  expect((await saywhy("check", warned, "--strict")).status).toBe(1);
  expect(await saywhy("check", broken)).toMatchObject({
    status: 1,
    output: `${join(broken, "de.ftl")}:1:7: error: min leaves out $min [missing-limit]\n1 file: 1 error, 0 warnings`,
  });
});

test("a folder without messages is a wrong call, not a clean one", async () => {
  expect(await saywhy("check", folderWith({}))).toMatchObject({
    status: 2,
    warnings: [expect.stringMatching(/no .ftl/)],
  });
});
