// Whatever a message prints, typed back as printed, is that value or an error, and never another value.
import fc from "fast-check";
import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { validateForm } from "saywhy/input";
import { describe, expect, test } from "vitest";
import { readLocale, shippedTags } from "../../scripts/locale-modules.js";

const REGIONS =
  "ar-EG ar-MA ar-SA bn-IN de-AT de-CH de-LI en-CA en-GB en-IN en-US en-ZA es-419 es-MX fa-AF fr-CA fr-CH hi-IN it-CH " +
  "ms-BN nl-BE pt-AO pt-PT sv-FI sw-KE ta-LK ur-IN zh-HK zh-TW";
const isShipped = (region) => shippedTags().some((tag) => tag.split("-")[0] === region.split("-")[0]);
const tags = [...new Set([...shippedTags(), ...REGIONS.split(" ").filter(isShipped)])];

/** Shows a limit alone, as any message would print it. */
const BARE = "bare = { $limit }";
const localizer = createLocalizer({
  locales: shippedTags().map(readLocale),
  messages: Object.fromEntries(tags.map((tag) => [tag, BARE])),
});

const NUMBER = /[-−]?\p{Cf}*\p{Nd}(?:[\p{Nd}.,'’٫٬\u00a0\u202f]*\p{Nd})?/gu;
const UNITS = [{}, { currency: "EUR" }, { currency: "JPY" }, { currency: "KWD" }, { unit: "kilogram" }];

const wholes = fc.oneof(
  fc.integer({ min: 1, max: 999 }).map((thousands) => thousands * 1000),
  fc.integer({ min: -999_999, max: 999_999 }),
  fc.maxSafeInteger(),
);
const fractions = fc
  .tuple(fc.integer(), fc.integer({ min: 1, max: 9 }))
  .map(([digits, places]) => +`${digits}e-${places}`);
const thousandths = fc.integer({ min: 1000, max: 999_999 }).map((count) => count / 1000);
const instants = fc
  .integer({ min: Date.UTC(1900, 0) / 60_000, max: Date.UTC(2100, 0) / 60_000 })
  .map((minutes) => new Date(minutes * 60_000));

describe.each(tags.map((tag, seed) => [tag, seed]))("%s", (locale, seed) => {
  const t = localizer.for(locale);
  const timeZone = "UTC";
  const read = (schema, a, options) => validateForm(s.object({ a: schema }), { a }, { timeZone, ...options });
  const firstIssue = ({ errors }) => s.entries(errors)[0][1];

  function expectNoOtherValue(schema, text, value) {
    for (const options of [{ locale }, {}]) {
      const result = read(schema, text, options);
      if (result.ok) expect(result.value.a, `${text} with ${options.locale}`).toEqual(value);
    }
  }

  function expectValue(schema, text, value) {
    expect(read(schema, text, { locale }).value?.a, text).toEqual(value);
    expectNoOtherValue(schema, text, value);
  }

  test("numbers", () => {
    const property = fc.property(fc.oneof(wholes, fractions, thousandths), fc.constantFrom(...UNITS), (limit, unit) => {
      const schemas = Number.isInteger(limit) ? [s.number(), s.number(s.integer())] : [s.number()];
      const bare = t(s.issue("bare", { limit }), []);
      const sentence = t(firstIssue(s.validate(s.number(s.exclusiveMax(limit, unit)), limit)), []);
      const [digits] = sentence.match(NUMBER);
      for (const schema of schemas) {
        expectValue(schema, bare, limit);
        // A currency can stand between the sign and the digits.
        expectNoOtherValue(schema, digits, /^[-−]/.test(digits) ? limit : Math.abs(limit));
      }
      expectNoOtherValue(s.number(s.integer()), bare, limit);
    });
    fc.assert(property, {
      seed,
      numRuns: 30,
      examples: UNITS.flatMap((unit) => [1, 1.125, 25_000].map((limit) => [limit, unit])),
    });
  });

  test("dates and times", () => {
    const property = fc.property(instants, (instant) => {
      const [day, time] = instant.toISOString().split("T");
      const clock = time.slice(0, 5);
      const limitIn = (limit) => t({ ...firstIssue(s.validate(s.string(s.before(limit)), limit)), code: "bare" }, []);
      expectValue(s.date(), limitIn(day), new Date(day));
      expectNoOtherValue(s.date(), limitIn(instant.toISOString()), instant);
      expectNoOtherValue(s.string(s.timeOfDay()), limitIn(clock), clock);
      for (const options of [{}, { dateStyle: "medium" }, { dateStyle: "long" }]) {
        expectValue(s.date(), instant.toLocaleDateString(locale, { timeZone, ...options }), new Date(day));
      }
    });
    fc.assert(property, { seed, numRuns: 6, examples: [[new Date("2030-03-01T14:30Z")]] });
  });

  test("examples", () => {
    const day = new Date("2030-12-31");
    for (const [schema, wrong, value] of [
      [s.number(), "1,,2", 1234.5],
      [s.number(s.integer()), "1,,2", 1234],
      [s.date(), "x", day],
      [s.date(), "1:2", new Date("2030-12-31T14:30Z")],
      [s.string(s.isoDate()), "x", "2030-12-31"],
    ]) {
      const issue = firstIssue(read(schema, wrong, { locale }));
      const { example } = issue.params;
      expect(t(issue, [])).toContain(example);
      expectValue(schema, example, value);
    }
    for (const rule of [s.isoDate(), s.timeOfDay(), s.isoDateTime()]) {
      const [example] = t(rule.issue, []).match(/\p{Nd}(?:[\p{Nd}T:./+-]|\s?h\s?)*[\p{Nd}Z](?: ?[AP]M)?/u);
      expect(read(s.string(rule), example, { locale }).ok, example).toBe(true);
    }
  });
});
