import * as s from "saywhy";
import { validateForm } from "saywhy/input";
import { describe, expect, test } from "vitest";
import { field, issueOf } from "./field.js";

describe("dates", () => {
  const berlin = { timeZone: "Europe/Berlin" };
  test.each([
    ["2030-03-01", {}, "2030-03-01T00:00Z"],
    ["2030-03-01", berlin, "2030-03-01T00:00Z"],
    ["1.3.2030", { locale: "de" }, "2030-03-01T00:00Z"],
    ["03/01/2030", { locale: "en-US" }, "2030-03-01T00:00Z"],
    ["03/01/2030", { locale: "en-GB" }, "2030-01-03T00:00Z"],
    ["2030年3月1日", { locale: "ja" }, "2030-03-01T00:00Z"],
    ["2030-03-01T14:30", berlin, "2030-03-01T13:30Z"],
    ["2030-07-01T14:30:05.25", berlin, "2030-07-01T12:30:05.250Z"],
    ["2030-07-01T14:30", { timeZone: "America/St_Johns" }, "2030-07-01T17:00Z"],
    ["2030-07-01T14:30", { timeZone: "UTC" }, "2030-07-01T14:30Z"],
    ["2030-03-01T14:30-08:00", berlin, "2030-03-01T22:30Z"],
  ])("%s with %j", (text, options, iso) => expect(field(s.date(), text, options)).toEqual(new Date(iso)));

  test.each([
    ["03/01/2030", {}],
    ["1.3.30", { locale: "de" }],
    ["31.4.2030", { locale: "de" }],
    ["2031-02-29", {}],
    ["2030-03-01T14:30", {}],
    ["2030-03-31T02:30", berlin],
    ["2030-10-27T02:30", berlin],
    ["+275760-09-13T00:00", berlin],
  ])("%s with %j is refused", (text, options) => expect(field(s.date(), text, options)).toEqual(["date-format"]));

  test("the error shows the format", () => {
    const example = (locale) => s.at(validateForm(s.object({ a: s.date() }), { a: "x" }, { locale }).errors, ["a"]);
    expect([example(), example("de")].map(([issue]) => issue.params.example)).toEqual(["2030-12-31", "31.12.2030"]);
  });

  test("dates as text become ISO", () => {
    expect(field(s.string(s.isoDate()), "1.3.2030", { locale: "de" })).toBe("2030-03-01");
    expect(field(s.string(s.isoDate()), "30.2.2030", { locale: "de" })).toEqual(["date-format"]);
    expect(field(s.string(s.isoDate()), "1.3.2030")).toEqual(["iso-date"]);
    expect(field(s.string(s.isoDate({ code: "day" })), "x", { locale: "de" })).toEqual(["day"]);
    expect(field(s.string(s.isoDateTime()), "2030-03-01T14:30", berlin)).toBe("2030-03-01T13:30:00.000Z");
    expect(field(s.string(s.isoDateTime()), "2030-03-01T14:30")).toEqual(["iso-date-time"]);
  });

  test("an unknown zone is the programmer's mistake", () => {
    expect(() => field(s.string(), "", { timeZone: "Mars/Base" })).toThrow(/timeZone/);
  });
});

const day = (text, locale) => field(s.string(s.isoDate()), text, { locale });

describe("days", () => {
  test.each([
    ["2030/03/04", undefined],
    ["2030-3-4", undefined],
    ["2030.3.4", "en-US"],
    ["2030/03/04", "de"],
    ["2030년 3월 4일", "ko"],
    ["2030년 3월 4일", undefined],
    ["2030年3月4日", "zh-HK"],
    ["3月4日2030年", "en-GB"],
    ["04.03.2030 r.", "pl"],
    ["4.03.2030 г.", "bg"],
    ["\u200b04.03.\u200b2030\u200e", "de"],
    ["\u200b2030-03-04", undefined],
    ["4. März 2030", "de"],
    ["march 4th, 2030", "en"],
    ["4 Mar 2030", "en-US"],
    ["4 de març del 2030", "ca"],
    ["4 MART 2030", "tr"],
    ["4/3/2573", "th"],
    ["2573-03-04", "th"],
    ["2030-03-04", "th"],
    ["4/3/2030", "th"],
    ["๔ มีนาคม พ.ศ. ๒๕๗๓", "th"],
    ["۱۴۰۸/۱۲/۱۴", "fa"],
    ["2030-03-04", "fa"],
    ["۱۴ اسفند ۱۴۰۸", "fa"],
    ["29/10/1451", "ar-SA-u-ca-islamic-umalqura"],
  ])("%j in %s is 4 March 2030", (text, locale) => {
    expect(day(text, locale)).toBe("2030-03-04");
    expect(field(s.date(), text, { locale })).toEqual(new Date("2030-03-04"));
  });

  test("a Persian date is one with dashes too, and has its own leap days", () => {
    expect(["۱۳۷۰/۰۵/۱۲", "۱۳۷۰-۰۵-۱۲", "1370-05-12"].map((text) => day(text, "fa"))).toEqual(
      Array(3).fill("1991-08-03"),
    );
    expect(["1403/12/30", "1370/02/31"].map((text) => day(text, "fa"))).toEqual(["2025-03-20", "1991-05-21"]);
    expect(day("29/2/2567", "th")).toBe("2024-02-29");
  });

  test("an early year is read where no other calendar is in use", () => {
    expect([day("1.3.1450", "de"), day("1450-03-01"), day("1450/3/1", "ja")]).toEqual(Array(3).fill("1450-03-01"));
  });

  test.each([
    ["۱۳۷۰/۰۵/۱۲", undefined],
    ["۱۳۷۰-۰۵-۱۲", undefined],
    ["1370/05/12", "en"],
    ["2573/3/4", undefined],
    ["1402-12-30", "fa"],
    ["۱۴ اسفند ۲۰۳۰", "fa"],
    ["2568-02-29", "th"],
    ["4/3/73", "th"],
    ["٤/٣/١٤٤٥", "ar-EG"],
    ["2030/4/3", "ky"],
    ["04/03/2030", "mt"],
    ["13/3/2030", "en-US"],
    ["4th 3 2030", "en-US"],
    ["March April 2030", "en"],
    ["March 2030", "en"],
    ["4 March 2030", "de"],
    ["4.3.2030 v. Chr.", "de"],
    ["4.3.2030 PM", "de"],
    ["-4.3.2030", "de"],
    ["4.3.2030-", "de"],
    ["4.3.2030 - 5.3.2030", "de"],
    ["1.".repeat(50_000), "de"],
  ])("what may be another day is refused (%#)", (text, locale) =>
    expect(field(s.date(), text, { locale })).toEqual(["date-format"]),
  );

  test("the example is in the calendar that is read", () => {
    const examples = ["th", "fa"].map((locale) => issueOf(s.date(), "x", { locale }).params.example);
    expect(examples).toEqual(["31/12/2573", "۱۴۰۹/۱۰/۱۰"]);
  });

  test("a limit alone says that text is a date", () => {
    expect(field(s.string(s.past()), "1.3.1990", { locale: "de" })).toBe("1990-03-01");
    expect(field(s.string(s.future()), "۱۳۷۰/۰۵/۱۲", { locale: "fa" })).toEqual(["must-be-future"]);
    expect(field(s.string(s.past(), s.isoDate()), "x", { locale: "de" })).toEqual(["date-format"]);
    expect(field(s.string(s.before("17:00")), "2:30 PM")).toBe("14:30");
  });

  test("today is that of the time zone", () => {
    const now = () => new Date("2030-03-05T01:00Z");
    const options = { locale: "en-US", timeZone: "America/Los_Angeles" };
    expect(field(s.date(s.onOrAfter(now)), "3/4/2030", options)).toEqual(new Date("2030-03-04"));
    expect(field(s.date(s.onOrAfter(now)), "3/3/2030", options)).toEqual(["on-or-after"]);
  });
});

describe("a day with its time", () => {
  const timeZone = "Europe/Berlin";

  test.each([
    ["04.03.2030 14:30", "de"],
    ["4.3.2030, 14:30 Uhr", "de"],
    ["3/4/2030 2:30 PM", "en-US"],
    ["March 4, 2030 at 2:30p.m.", "en-US"],
    ["4.3.2030 klo 14.30", "fi"],
    ["4 mars 2030 à 14 h 30", "fr-CA"],
    ["14:30 4/3/2030", "vi"],
    ["2030. 3. 4. 오후 2:30", "ko"],
    ["2030年3月4日 14時30分", "ja"],
    ["2030/3/4 下午2:30", "zh-TW"],
    ["4/3/2573 14:30", "th"],
    ["2030/03/04 14:30", undefined],
  ])("%j in %s", (text, locale) => {
    expect(field(s.date(), text, { locale, timeZone })).toEqual(new Date("2030-03-04T13:30Z"));
    expect(field(s.string(s.isoDateTime()), text, { locale, timeZone })).toBe("2030-03-04T13:30:00.000Z");
    expect(field(s.date(), text, { locale })).toEqual(["date-format"]);
  });

  test.each(["3/4/2030 2:30", "3/4/2030 14:30 AM", "3/4/2030 2:30 PM EST", "3/4/2030 14:30-08:00", "3/4/2030 24:30"])(
    "%j is refused with an example that is read",
    (text) => {
      const options = { locale: "en-US", timeZone };
      const { example } = issueOf(s.date(), text, options).params;
      expect([example, field(s.date(), example, options)]).toEqual(["12/31/2030 14:30", new Date("2030-12-31T13:30Z")]);
    },
  );
});

test.each([
  ["14:30", undefined, "14:30"],
  ["14:30:15", "en", "14:30:15"],
  ["１４：３０", "ja", "14:30"],
  ["2:30 pm", undefined, "14:30"],
  ["12:05 AM", "en", "00:05"],
  ["12:05 PM", "en", "12:05"],
  ["2 PM", "en", "14:00"],
  ["9:30", "de", "09:30"],
  ["9.30 Uhr", "de", "09:30"],
  ["14h30", "fr", "14:30"],
  ["٢:٣٠ م", "ar-EG", "14:30"],
  ["오후 2시 30분", "ko", "14:30"],
  ["凌晨12:30", "zh-TW", "00:30"],
  ["am 12:30", "cy", ["time-of-day"]],
  ["2:30", "en", ["time-of-day"]],
  ["2:30", undefined, ["time-of-day"]],
  ["14", "de", ["time-of-day"]],
  ["14:60", "de", ["time-of-day"]],
  ["14:30Z", "de", ["time-of-day"]],
  ["4.3.2030", "de", ["time-of-day"]],
  ["2時半", "ja", ["time-of-day"]],
])("the time of day %j in %s", (text, locale, expected) =>
  expect(field(s.string(s.timeOfDay()), text, { locale })).toEqual(expected),
);

describe("days that another reader's habits would explain", () => {
  test.each([
    ["4.3.2030", "en"],
    ["04. 03. 2030", "fil"],
    ["১/১/১৪৩০", "bn"],
    ["1/9/1445", "ms"],
    ["4/3/2573", "lo"],
    ["0119/3/4", "zh-TW"],
    ["3/4/0030", "en"],
  ])("%s in %s is refused", (text, locale) => expect(day(text, locale)).toEqual(["date-format"]));

  test.each([
    ["3.14.2030", "en", "2030-03-14"],
    ["3.3.2030", "en", "2030-03-03"],
    ["12.10.1492", "de", "1492-10-12"],
    ["4 de març de 2030", "ca", "2030-03-04"],
    ["4 d'abril de 2030", "ca", "2030-04-04"],
    ["4.3.2030 год.", "mk", "2030-03-04"],
  ])("%s in %s is %s", (text, locale, iso) => expect(day(text, locale)).toBe(iso));
});
