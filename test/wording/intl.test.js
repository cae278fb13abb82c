import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import ar from "saywhy/locales/ar";
import de from "saywhy/locales/de";
import { afterEach, expect, test, vi } from "vitest";

const members = Object.fromEntries(Object.getOwnPropertyNames(Intl).map((name) => [name, Intl[name]]));
const without = (name) => vi.stubGlobal("Intl", { ...members, [name]: undefined });
afterEach(() => vi.unstubAllGlobals());

test("no Intl object is made before an error is worded", () => {
  const made = [];
  const watched = (name) =>
    new Proxy(members[name], { construct: (real, given) => made.push(name) && new real(...given) });
  vi.stubGlobal("Intl", Object.fromEntries(Object.keys(members).map((name) => [name, watched(name)])));
  const t = createLocalizer({ locales: [de, ar] }).for("ar-EG, de", { timeZone: "Africa/Cairo", labelled: true });
  expect([t.locale, t.dir, made]).toEqual(["ar", "rtl", []]);
  t(s.issue("min", { min: 2 }), []);
  expect(made).toContain("NumberFormat");
});

test("without Locale", () => {
  without("Locale");
  expect(createLocalizer({ locales: [ar] }).for("ar-EG").dir).toBe("rtl");
});

test("without ListFormat, a list is joined by marks", () => {
  without("ListFormat");
  const t = createLocalizer({ locales: [de] }).for("de");
  expect(t(s.issue("one-of", { options: ["S", "M"] }), [])).toBe("Wählen Sie „S“ / „M“.");
  expect(t(s.issue("max-duration", { max: { kind: "duration", value: 90_000 } }), [])).toContain("1 Minute, 30");
});

test("without PluralRules, the polyfill is named at once", () => {
  without("PluralRules");
  expect(() => createLocalizer()).toThrow("@formatjs/intl-pluralrules");
});
