import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

const Visit = s.object({
  guests: s.number(s.integer()),
  price: s.number(),
  day: s.date(),
  time: s.string(s.timeOfDay()),
});

const value = { guests: 1200, price: 1234.5, day: new Date("2030-03-04"), time: "14:30" };

test("what controls send is read without Intl, whatever the locale", () => {
  vi.stubGlobal("Intl", {});
  const form = { guests: "1200", price: "1234.5", day: "2030-03-04", time: "14:30" };
  expect(validateForm(Visit, form, { locale: "fa" }).value).toEqual(value);
  vi.unstubAllGlobals();
  // Had the locale been looked up above, it would now be remembered as unknown.
  expect(validateForm(Visit, { ...form, day: "1408/12/14" }, { locale: "fa" }).value).toEqual(value);
});

test("what people type needs only the formats of numbers and dates", () => {
  vi.stubGlobal("Intl", { NumberFormat: Intl.NumberFormat, DateTimeFormat: Intl.DateTimeFormat });
  const form = { guests: "1.200", price: "1 234,5", day: "4. März 2030", time: "14.30 Uhr" };
  expect(validateForm(Visit, form, { locale: "de-AT" }).value).toEqual(value);
});
