import fc from "fast-check";
import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { expect, test } from "vitest";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const languages = Intl.NumberFormat.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((pair) => letters.map((last) => pair + last)),
]);
const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const regions = pairs.map((pair) => pair.toUpperCase()).filter((region) => regionNames.of(region));

// Intl cannot list its locales, so these are all its languages, and the widespread ones in each region where they differ.
const regional = ["ar", "de", "en", "es", "fr", "it", "ms", "nl", "pt", "sw", "ta", "ur"]
  .flatMap((language) => regions.map((region) => `${language}-${region}`))
  .filter((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag);
const locales = [...languages, ...regional, "es-419", "zh-Hant", "sr-Latn", "uz-Arab", "pa-Arab", "ff-Adlm"];
const systems = Intl.supportedValuesOf("numberingSystem").flatMap((name) => [`en-u-nu-${name}`, `de-u-nu-${name}`]);

const forms = { number: s.number(), integer: s.number(s.integer()), bigint: s.bigint(), date: s.date() };
const read = (kind, text, locale) => validateForm(s.object({ a: forms[kind] }), { a: text }, { locale });

test("every locale's numbers read back", { timeout: 60_000 }, () => {
  expect(languages.length).toBeGreaterThan(200);
  const integers = fc.oneof(fc.integer({ min: -99_999, max: 99_999 }), fc.integer());
  for (const [seed, locale] of [...locales, ...systems].entries()) {
    const { format } = new Intl.NumberFormat(locale);
    const property = fc.property(integers, fc.bigInt(), (integer, big) => {
      const fraction = Number(`${integer}.25`);
      expect(read("integer", format(integer), locale).value?.a, locale).toBe(integer);
      expect(read("number", format(fraction), locale).value?.a, locale).toBe(fraction);
      expect(read("bigint", format(big), locale).value?.a, locale).toBe(big);
      // With three decimals or none it may read two ways, but it is never another number.
      for (const value of [integer, integer / 1000]) {
        const result = read("number", format(value), locale);
        if (result.ok) expect(result.value.a, locale).toBe(value);
        else expect(format(value), locale).toMatch(/^\P{Nd}*[^.]{1,6}\.[^.,]{3,6}$/u);
      }
    });
    fc.assert(property, { seed, numRuns: 6 });
  }
});

test("every example in an error can be typed back", { timeout: 60_000 }, () => {
  for (const locale of locales) {
    const example = (kind) => s.at(read(kind, "1,,2", locale).errors, ["a"])[0].params.example;
    expect(read("number", example("number"), locale).value?.a, locale).toBe(1234.5);
    expect(read("date", example("date"), locale).value?.a, locale).toEqual(new Date("2030-12-31"));
  }
});

test("no locale's date is read as another day", { timeout: 60_000 }, () => {
  const day = new Date("2030-03-01");
  // Kyrgyz writes this day as 2030-01-03, and a date input means January by that.
  const results = locales
    .filter((locale) => !/^(ky|kir)$/.test(locale))
    .map((locale) => read("date", day.toLocaleDateString(locale, { timeZone: "UTC" }), locale));
  const days = results.filter(({ ok }) => ok).map(({ value }) => value.a.getTime());
  expect(new Set(days)).toEqual(new Set([day.getTime()]));
  expect(days.length / locales.length).toBeGreaterThan(0.9);
});
