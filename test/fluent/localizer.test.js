import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import locales from "saywhy/locales/all";
import de from "saywhy/locales/de";
import { expect, test, vi } from "vitest";

const shipped = createLocalizer({ locales });
const required = s.validate(s.string(), undefined).errors.errors[0];

test.each([
  ["de-AT, en;q=0.5", "de"],
  ["en;q=0.5, de-AT", "de"],
  [["xx", "fr"], "fr"],
  ["zh-TW", "zh-Hant"],
  ["zh-HK", "zh-HK"],
  ["zh", "zh-Hans"],
  ["zh-Hans-TW", "zh-Hans"],
  ["no", "nb"],
  ["pt_BR", "pt"],
  ["DE_at.UTF-8@euro", "de"],
  ["de;q=0, fr;q=0.1", "fr"],
  ["de-AT, de;q=0", "en"],
  ["de-AT;q=0, de", "de"],
  ["tlh", "en"],
  ["*", "en"],
  [";;;,,q=,\u0000-", "en"],
  ["constructor, __proto__", "en"],
  ["", "en"],
  [null, "en"],
  [undefined, "en"],
  [Object.create(null), "en"],
])("%j finds %s", (wanted, locale) => {
  expect(shipped.for(wanted).locale).toBe(locale);
});

test.each([null, 1n, Symbol("odd"), Object.create(null), [[]]])("for never throws: %o", (odd) => {
  const german = "Füllen Sie dieses Feld aus.";
  expect(shipped.for("de", odd)(required, ["a"])).toBe(german);
  expect(shipped.for([odd, "de"], { scope: odd, timeZone: odd, labelled: odd })(required, [])).toBe(german);
  expect(shipped.for(odd).locale).toBe("en");
});

test("a translator knows its direction and its region", () => {
  expect(["ar", "he", "fa", "ja"].map((tag) => shipped.for(tag).dir)).toEqual(["rtl", "rtl", "rtl", "ltr"]);
  expect(["de-CH", "de-ZZ", "de-u-nu-arab"].map((tag) => shipped.for(tag).formatLocale)).toEqual(["de-CH", "de", "de"]);
});

test("the fallback serves a reader whose language is not there", () => {
  const localizer = createLocalizer({ locales: [de], fallback: "de" });
  expect(["tlh", "en"].map((tag) => localizer.for(tag).locale)).toEqual(["de", "en"]);
});

test("a message missing from the reader's language comes in English", () => {
  const t = createLocalizer({ locales: [de], messages: { en: "taken = Taken." } }).for("de-AT");
  expect([t(required, []), t(s.issue("taken"), [])]).toEqual([shipped.for("de")(required, []), "Taken."]);
});

test("a regional file builds on its language, and a new language on English", () => {
  const localizer = createLocalizer({
    locales: [de],
    messages: { de_CH: ["x = Grüezi.", "y = Ade."], eo: "required = Plenigu." },
  });
  const swiss = localizer.for("de-CH");
  expect([swiss(s.issue("x"), []), swiss(s.issue("y"), []), swiss(required, [])]).toEqual([
    "Grüezi.",
    "Ade.",
    shipped.for("de")(required, []),
  ]);
  expect(localizer.for("de-AT").locale).toBe("de");
  expect([required, s.issue("integer")].map((each) => localizer.for("eo")(each, []))).toEqual([
    "Plenigu.",
    "Enter a whole number.",
  ]);
});

test("a variant builds on its language, and only a reader who asks for it gets it", () => {
  const messages = {
    "de-CH-x-informal": "z = Hoi.",
    "de-x-informal": "required = Füll das aus.\nx = Du.",
    "de-CH": "y = Ade.",
    de: "x = Sie.\ny = Tschüs.\nz = Hallo.",
    "ca-valencia": "x = Eixida.",
    ca: "x = Sortida.",
  };
  const localizer = createLocalizer({ locales: [de], messages });
  const read = (wanted) => {
    const t = localizer.for(wanted);
    return [t.locale, t.formatLocale, ...["x", "y", "z"].map((code) => t(s.issue(code), []))].join(" ");
  };
  expect(["de", "de-1996-1996", "de-CH", "de-AT-u-nu-latn-x-informal", "DE_ch-X-Informal"].map(read)).toEqual([
    "de de Sie. Tschüs. Hallo.",
    "de de Sie. Tschüs. Hallo.",
    "de-CH de-CH Sie. Ade. Hallo.",
    "de-x-informal de-AT Du. Tschüs. Hallo.",
    "de-CH-x-informal de-CH Du. Ade. Hoi.",
  ]);
  expect(localizer.for("de")(required, [])).toBe("Füllen Sie dieses Feld aus.");
  expect(["ca-ES", "ca-ES-valencia"].map((tag) => localizer.for(tag)(s.issue("x"), []))).toEqual([
    "Sortida.",
    "Eixida.",
  ]);
});

test("languages and messages can be added later, and own messages stay on top", () => {
  const localizer = createLocalizer({ messages: { de: "integer = Ganz." } });
  const t = localizer.for("de");
  expect(t(required, [])).toBe("Fill in this field.");
  localizer.add(de);
  expect([t(required, []), t(s.issue("integer"), [])]).toEqual([shipped.for("de")(required, []), "Ganz."]);
  expect(localizer.for("fr").locale).toBe("en");
  localizer.add({ fr: "required = Requis." });
  expect(localizer.for("fr")(required, [])).toBe("Requis.");
});

test.each([
  ["a = A\n\nb = { $x\nc = C", 3],
  ["# note\na = A\n\tmore\nc = C", 3],
  ["a = A\nstray text\nc = C", 2],
  ["a = { $n ->\n  [one] A\n}\nc = C", 1],
  ["a =\nc = C", 1],
])("a syntax error is reported with its tag and line: %j", (source, line) => {
  expect(() => createLocalizer({ messages: { de: source } })).toThrow(`de, line ${line}`);
  const onError = vi.fn();
  const localizer = createLocalizer({ messages: { de: source }, onError });
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ tag: "de", line })]]);
  expect(localizer.for("de")(s.issue("c"), [])).toBe("C");
});

test("a byte-order mark and CR LF lose nothing", () => {
  const t = createLocalizer({ messages: { en: "\ufeffa = One\r\n  two\r\n" } }).for("en");
  expect(t(s.issue("a"), [])).toBe("One\ntwo");
});

test("a wrong tag or time zone in the set-up throws", () => {
  expect(() => createLocalizer({ messages: { german: "a = A" } })).toThrow("not a language tag");
  expect(() => createLocalizer({ timeZone: "Nowhere/Land" })).toThrow(RangeError);
});

test("messageFn is asked for another code that it words, but not again for its own", () => {
  const messageFn = (given) =>
    given.code === "outer" ? `${t(s.issue("required"), [])} ${t(s.issue("email"), [])}` : `(${t(given, [])})`;
  const t = createLocalizer({ messageFn }).for("en");
  expect(t(s.issue("outer"), [])).toBe("(Fill in this field.) (Enter an email address like name@example.com.)");
});
