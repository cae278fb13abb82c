import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import all from "saywhy/locales/all";
import deCH from "saywhy/locales/de-CH";
import swissInformal from "saywhy/locales/de-CH-x-informal";
import informal from "saywhy/locales/de-x-informal";
import enGB from "saywhy/locales/en-GB";
import es419 from "saywhy/locales/es-419";
import frCA from "saywhy/locales/fr-CA";
import nb from "saywhy/locales/nb";
import ptPT from "saywhy/locales/pt-PT";
import zhHK from "saywhy/locales/zh-HK";
import { describe, expect, test } from "vitest";
import { SAMPLES } from "../../src/build/catalog/samples";

const localizerOf = (locales, messages) => createLocalizer({ locales, messages, isolate: false });
const everything = localizerOf(all);
const sourceOf = (tag) => all.find((locale) => locale.tag === tag).source;

const issues = Object.entries(SAMPLES).flatMap(([code, samples]) =>
  samples.map(({ params, hints }) => s.issue(code, params, { hints })),
);
const everydayKeys = sourceOf("de").match(/(?<=^everyday-field-)[\w-]+/gm);

/** Every sample on a form, in a file and in a summary, a sentence on a key, and every label that ships. */
function sentencesFor(localizer, reader) {
  const [form, file, summary] = [{}, { medium: "file" }, { labelled: true }].map((how) => localizer.for(reader, how));
  return [
    ...issues.flatMap((issue) => [form(issue, ["x"]), file(issue, ["x"]), summary(issue, ["y", 0, "x"])]),
    summary(s.issue("required"), ["x"]),
    form(s.issue("lowercase", { isKey: true }), ["x"]),
    ...everydayKeys.map((key) => form.label([key])),
  ];
}

const matching = (localizer, reader, pattern) => sentencesFor(localizer, reader).filter((text) => pattern.test(text));

test.each(
  Object.entries({
    de: "de de-AT de-DE",
    "de-CH": "de-CH de-LI",
    "de-x-informal": "de-x-informal de-AT-x-informal",
    es: "es es-ES es-GQ",
    "es-419": "es-419 es-MX es-US",
    fr: "fr fr-FR fr-BE",
    "fr-CA": "fr-CA",
    pt: "pt pt-BR",
    "pt-PT": "pt-PT pt-AO",
    en: "en en-US en-CA en-PH",
    "en-GB": "en-GB en-AU en-IN",
    "zh-Hans": "zh zh-SG zh-Hans-HK",
    "zh-Hant": "zh-TW zh-Hant",
    "zh-HK": "zh-HK zh-MO zh-Hant-HK",
    sr: "sr sr-RS sr-Cyrl sr-Cyrl-ME",
    "sr-Latn": "sr-Latn sr-Latn-RS sr-ME",
    nb: "no nb-NO",
    nn: "nn nn-NO",
    fil: "tl fil-PH",
  }),
)("%s serves %s", (tag, readers) => {
  for (const reader of readers.split(" ")) expect([reader, everything.for(reader).locale]).toEqual([reader, tag]);
});

describe.each([
  ["de-CH", "de", "de-LI", deCH],
  ["de-x-informal", "de", "de-AT-x-informal", informal],
  ["en-GB", "en", "en-AU", enGB],
  ["es-419", "es", "es-MX", es419],
  ["fr-CA", "fr", "fr-CA", frCA],
  ["pt-PT", "pt", "pt-AO", ptPT],
  ["zh-HK", "zh-Hant", "zh-MO", zhHK],
])("%s, imported alone,", (tag, base, reader, locale) => {
  const alone = localizerOf([locale]);

  test(`brings ${base}`, () => {
    expect(alone.for(base).locale).toBe(base);
    expect(sentencesFor(alone, base)).toEqual(sentencesFor(everything, base));
  });

  test(`gives a reader of ${reader} its own sentences, and the base's for the rest`, () => {
    const sentences = sentencesFor(alone, reader);
    const ofBase = sentencesFor(localizerOf(all.filter((each) => each.tag === base)), reader);
    expect(alone.for(reader).locale).toBe(tag);
    expect(sentences).toEqual(sentencesFor(everything, reader));
    expect(sentences).not.toEqual(ofBase);
    expect(sentences.filter((text) => ofBase.includes(text))).not.toEqual([]);
  });

  test("holds no message that is the same in its base", () => {
    const messagesOf = (source) => source.match(/^[a-z].*(\n +.*)*/gm);
    const ofBase = messagesOf(sourceOf(base));
    expect(messagesOf(locale.source).filter((message) => ofBase.includes(message))).toEqual([]);
  });
});

test.each([
  ["en-AU", "hex-color", {}, "Enter a colour code like #1A2B3C."],
  ["en-CA", "hex-color", {}, "Enter a color code like #1A2B3C."],
  ["zh-MO", "email", {}, "請輸入電郵地址，例如name@example.com。"],
  ["zh-TW", "email", {}, "請輸入電子郵件地址，例如name@example.com。"],
  ["de-CH", "contains", { text: "a" }, "Die Eingabe muss «a» enthalten."],
  ["de-x-informal", "required", {}, "Fülle dieses Feld aus."],
])("a reader of %s gets %s in their own words", (reader, code, params, sentence) => {
  expect(everything.for(reader)(s.issue(code, params), [])).toBe(sentence);
});

test("numbers are written as in the reader's own country, in the base's messages too", () => {
  const [mexico, argentina, swiss] = ["es-MX", "es-AR", "de-CH"].map((reader) => everything.for(reader));
  const issue = s.issue("min", { min: 0.5 });
  expect(mexico.formatLocale).toBe("es-MX");
  expect([mexico, argentina, swiss].map((t) => t(issue, []).match(/0.5/)[0])).toEqual(["0.5", "0,5", "0.5"]);
});

test.each(["de-CH", "de-LI", "de-CH-x-informal", "de-LI-x-informal"])(
  "nothing that a reader of %s gets has ß or German quotation marks",
  (reader) => {
    expect(matching(everything, "de", /ß/)).not.toEqual([]);
    expect(matching(everything, reader, /[ß„“]/)).toEqual([]);
  },
);

test("de-CH-x-informal, imported alone, brings both that it builds on", () => {
  const reader = "de-CH-x-informal";
  expect(sentencesFor(localizerOf([swissInformal]), reader)).toEqual(sentencesFor(everything, reader));
});

test("nothing in informal German is formal", () => {
  const FORMAL = /\b(Sie|Ihnen|Ihr(e[mnrs]?)?)\b/;
  expect(matching(everything, "de", FORMAL)).not.toEqual([]);
  expect(matching(everything, "de-x-informal", FORMAL)).toEqual([]);
  expect(matching(everything, "de-CH-x-informal", FORMAL)).toEqual([]);
  // Plural forms that no sample takes.
  expect(informal.source).not.toMatch(FORMAL);
});

test("the app's de.ftl wins for a Swiss reader, also over a message that de-CH has", () => {
  const t = localizerOf([deCH], { de: "lowercase = Nur { QUOTE($text) }.\nfield-street = Gasse" }).for("de-CH");
  expect(deCH.source).toMatch(/^lowercase =/m);
  expect([t(s.issue("lowercase", { text: "klein" }), []), t.label(["street"])]).toEqual(["Nur «klein».", "Gasse"]);
});

test("of the app's own files, the nearest to the reader wins", () => {
  const own = localizerOf([es419], { es: "email = lejos", "es-419": "email = cerca", "es-MX": "field-y = Y" });
  expect(["es-MX", "es-ES"].map((reader) => own.for(reader)(s.issue("email"), []))).toEqual(["cerca", "lejos"]);
});

test("a Norwegian reader gets the other written form before English", () => {
  expect(localizerOf([nb]).for("nn, en").locale).toBe("nb");
});
