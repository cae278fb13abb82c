import { readFileSync } from "node:fs";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { describe, expect, test } from "vitest";
import { attemptsAt, FORMS } from "../wording/forms/messages.js";
import { said, speaking } from "../wording/support.js";

const required = s.issue("required");

test("an override of required is the app's sentence for every control and medium", () => {
  const localizer = speaking({ de: "required = Pflicht.\n .labelled = { $label } ist Pflicht." });
  for (const schema of [s.string(), s.file(), s.date(), s.oneOf(["a"]), s.array(s.file()), s.literal(true)]) {
    expect(said(localizer.for("de"), schema, undefined)).toBe("Pflicht.");
    expect(said(localizer.for("de", { medium: "file" }), schema, undefined)).toBe("Pflicht.");
    expect(said(localizer.for("de", { labelled: true }), s.array(s.object({ x: schema })), [{}])).toBe(
      "Zeile 1: X ist Pflicht.",
    );
  }
  expect(said(localizer.for("de"), s.array(s.file(), s.minItems(1)), [])).not.toBe("Pflicht.");
});

test("a reason follows the request only where the message has one", () => {
  const issue = s.issue("required-if", {}, { hints: { control: "file" } });
  const word = (en) => speaking({ en }).for("en")(issue, []);
  expect(["required-if = Whole.", "required-if = Whole.\n .with-control = Why."].map(word)).toEqual([
    "Whole.",
    "Choose a file. Why.",
  ]);
});

test("an override is not replaced by a plainer sentence", () => {
  const t = speaking({ en: "min-length = Min { $min }.\nmultiple-of = Step { $step }." }).for("en");
  expect([said(t, s.string(s.minLength(1)), ""), said(t, s.number(s.multipleOf(0.1)), 0.01)]).toEqual([
    "Min 1.",
    "Step 0.1.",
  ]);
});

test("a whole language that the first release's new-locale started keeps all its sentences", () => {
  // Its text is in capitals, so that any of ours would show.
  const source = readFileSync(new URL("first-release/lt.ftl", import.meta.url), "utf8");
  const localizer = speaking({ eo: source }, { onError: expect.unreachable });
  const errors = Object.values(FORMS).flatMap(attemptsAt).flat();
  const released = errors.filter(([, { code }]) => source.includes(`\n${code} =`));
  expect(released.length).toBeGreaterThan(80);
  for (const options of [{}, { labelled: true }, { medium: "file" }]) {
    const t = localizer.for("eo", options);
    for (const [path, issue] of released)
      expect(t(issue, path)).toMatch(/^(?!.*\b(Enter|Choose|Add|This|row)\b).*[A-Z]{3}/);
  }
  const t = localizer.for("eo", { labelled: true });
  expect([t(required, ["lines", 1, "city"]), t(s.issue("min", { min: 1 }), ["lines", 1, "quantity"])]).toEqual([
    "ROW 2: City IS REQUIRED.",
    "Quantity, ROW 2: ENTER 1 OR MORE.",
  ]);
});

describe("an app's own folder", () => {
  test("under a prefix, only those ids are ours, and the others can be referred to", () => {
    const de =
      "email = E-Mail\nfield-a = Nein\n-brand = Kern\nsaywhy-required = { email } für { -brand }.\nsaywhy-field-b = Ja";
    const t = speaking({ de }, { prefix: "saywhy-" }).for("de");
    expect(t(s.issue("email"), [])).toContain("name@example.com");
    expect([t(required, []), t.label(["a"]), t.label(["b"])]).toEqual(["E-Mail für Kern.", "A", "Ja"]);
  });

  test("its functions can be given", () => {
    const functions = { PLATFORM: () => "mac", TWICE: ([number]) => `${2 * number.valueOf()}` };
    const en = "x = { PLATFORM() ->\n [mac] Cmd { QUOTE(TWICE($n)) }\n *[other] Ctrl\n }";
    expect(createLocalizer({ messages: { en }, functions }).for("en")(s.issue("x", { n: 2 }), [])).toBe("Cmd “4”");
  });

  test("a language with none of our messages passes to the reader's next, and keeps what it has", () => {
    const localizer = speaking({ gl: "hello = Ola", ps: "hello = سلام" });
    const t = localizer.for("gl, de");
    expect([t.locale, t(required, []), t(s.issue("hello"), [])]).toEqual(["de", "Füllen Sie dieses Feld aus.", "Ola"]);
    expect([localizer.for("ps").locale, localizer.for("ps").dir]).toEqual(["en", "ltr"]);
  });

  test("the labels of one region serve the language, and its overrides do not", () => {
    const localizer = speaking({ "en-US": "field-sku = Item number\nrequired = Howdy." });
    for (const t of [localizer.for("en"), localizer.for("en-GB")]) {
      expect([t.label(["sku"]), t(required, [])]).toEqual(["Item number", "Fill in this field."]);
    }
  });
});

test("a Locale with a syntax error says so, and then works", () => {
  const localizer = createLocalizer();
  const t = localizer.for("en");
  t(required, []);
  localizer.add({ tag: "en", source: "broken = {\nrequired = New." });
  expect(() => t(required, [])).toThrow("en, line 1: syntax error");
  expect(t(required, [])).toBe("New.");
});
