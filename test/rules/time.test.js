import fc from "fast-check";
import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { afterEach, describe, expect, test, vi } from "vitest";
import { seeded } from "../support/arbitraries.js";
import { issuesOf, passes } from "./support.js";

const LA = { timeZone: "America/Los_Angeles" };
const AUCKLAND = { timeZone: "Pacific/Auckland" };
const now = () => new Date();
const setNow = (time) => vi.useFakeTimers({ now: new Date(time), toFake: ["Date"] });
const inForm = (schema, text, options) =>
  validateForm(s.object({ a: schema }), new URLSearchParams({ a: text }), options).ok;
afterEach(() => vi.useRealTimers());

// In summer, 17:00 in Los Angeles is midnight in UTC.
describe.each([
  ["2030-01-16T01:00:00Z", "2030-01-14", "2030-01-15", "2030-01-16"],
  ["2030-07-16T00:00:00Z", "2030-07-14", "2030-07-15", "2030-07-16"],
])("at %s, 17:00 in Los Angeles", (time, ...days) => {
  test.each([
    [s.past(), [true, false, false]],
    [s.past({ orToday: true }), [true, true, false]],
    [s.future(), [false, false, true]],
    [s.future({ orToday: true }), [false, true, true]],
    [s.onOrAfter(now), [false, true, true]],
    [s.onOrAfter(() => now().toISOString()), [false, true, true]],
    [s.after(now), [false, false, true]],
    [s.before(now), [true, false, false]],
    [s.onOrBefore(now), [true, true, false]],
    [s.sameDate(now), [false, true, false]],
  ])("rule %# judges yesterday, today and tomorrow there", async (rule, verdicts) => {
    setNow(time);
    expect(await Promise.all(days.map((day) => passes(s.string(s.isoDate(), rule), day, LA)))).toEqual(verdicts);
    expect(days.map((day) => inForm(s.date(rule), day, LA))).toEqual(verdicts);
  });

  test("the limit shown is today there", async () => {
    setNow(time);
    const [[, { params }]] = await issuesOf(s.string(s.onOrAfter(now)), days[0], LA);
    expect(params).toEqual({ limit: { kind: "date", value: days[1] } });
  });
});

test("without a zone, today is UTC's, also for a form's day in date()", async () => {
  setNow("2030-01-16T01:00:00Z");
  expect(await passes(s.string(s.past()), "2030-01-15")).toBe(true);
  expect(["2030-01-15", "2030-01-16"].map((day) => inForm(s.date(s.onOrAfter(now)), day))).toEqual([false, true]);
});

test("an instant is compared with now, and with orToday by its day", async () => {
  setNow("2030-01-16T01:00:00Z");
  const earlier = new Date("2030-01-16T00:59:00Z");
  const rules = [s.past(), s.future(), s.future({ orToday: true })];
  expect(await Promise.all(rules.map((rule) => passes(s.date(rule), earlier, LA)))).toEqual([true, false, true]);
  expect(await passes(s.date(s.future({ orToday: true })), new Date("2030-01-15T07:59:00Z"), LA)).toBe(false);
});

test("a time typed in a form stays an instant when it is midnight in UTC", () => {
  setNow("2030-01-16T01:00:00Z");
  expect(inForm(s.date(s.future()), "2030-01-15T16:00", LA)).toBe(false);
  expect(inForm(s.date(s.sameDate("2030-01-15")), "2030-01-15T16:00", LA)).toBe(true);
});

test("a Date made from a day is that day in every zone", async () => {
  setNow("2030-03-01T20:00:00Z");
  const day = new Date("2030-03-01");
  expect(await passes(s.string(s.onOrAfter(day)), "2030-02-28", LA)).toBe(false);
  expect(await passes(s.date(s.onOrAfter("2030-03-01"), s.future({ orToday: true })), day, LA)).toBe(true);
  expect(await passes(s.date(s.past()), day, LA)).toBe(false);
});

test("fixed limits and other fields go by the zone too", async () => {
  const noon = "2030-03-01T12:00:00Z";
  const Stay = s.object({ from: s.string(), to: s.string() }, s.greaterThan("to", "from"));
  for (const [schema, input] of [
    [s.string(s.onOrBefore("2030-03-01")), noon],
    [s.string(s.onOrAfter(new Date(noon))), "2030-03-01"],
    [s.string(s.sameDate(noon)), "2030-03-01T00:30:00Z"],
    [Stay, { from: noon, to: "2030-03-02" }],
  ]) {
    expect([await passes(schema, input), await passes(schema, input, AUCKLAND)]).toEqual([true, false]);
  }
});

test("an instant's day is the one that Intl shows in the zone", () => {
  const zone = fc.constantFrom("Pacific/Kiritimati", "Pacific/Pago_Pago", "Asia/Kathmandu", "America/St_Johns", "UTC");
  const instant = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(zone, instant, (timeZone, date) => {
      const day = date.toLocaleDateString("sv", { timeZone });
      return s.is(s.string(s.sameDate(day)), date.toISOString(), { timeZone });
    }),
    seeded(),
  );
});

test("a zone that does not exist is named", () => {
  for (const rule of [s.past(), s.before(now), s.before("2030-01-01")]) {
    expect(() => s.validate(s.string(rule), "2031-01-01", { timeZone: "Mars/Olympus" })).toThrow("timeZone needs");
  }
});

test("text that is no date is told so once", async () => {
  expect(await issuesOf(s.string(s.isoDate(), s.past()), "soon")).toEqual([["", { code: "iso-date", params: {} }]]);
});

test.each([
  [s.before("17:00"), [true, false, false, false]],
  [s.onOrBefore("17:00"), [true, true, true, false]],
  [s.after(() => "17:00"), [false, false, false, true]],
  [s.onOrAfter("17:00"), [false, true, true, true]],
])("limit %# on a time of day", async (rule, verdicts) => {
  const schema = s.string(s.timeOfDay(), rule);
  const found = await Promise.all(
    ["16:59:59", "17:00", "17:00:00", "17:00:01"].map((time) => issuesOf(schema, time, LA)),
  );
  expect(found.map((issues) => issues.length === 0)).toEqual(verdicts);
  for (const [, { params }] of found.flat()) expect(params).toEqual({ limit: "17:00" });
});

test("a limit with a day needs its offset, and sameDate needs a day", () => {
  expect(() => s.before("2030-03-01T17:00")).toThrow("has its offset");
  expect(() => s.sameDate("17:00")).toThrow("needs a valid Date");
});
