import { issue } from "saywhy";
import * as wording from "saywhy/wording";
import { expect, test } from "vitest";
import { shippedTags } from "../../scripts/locale-modules.js";
import { builtIn } from "../../src/build/catalog/language";
import { SAMPLES } from "../../src/build/catalog/samples";
import { PART_NAMES } from "../../src/build/select/parts";
import { ALL_PARTS } from "../../src/wording/parts/all";
import { built, differences, traitsOf } from "./support.js";

const tags = [...shippedTags(), "en-XA"];
const whole = built(undefined, { locales: tags, inFile: true });
const server = whole.module("all").default;

const samples = Object.entries(SAMPLES).flatMap(([code, all]) => all.map((sample) => ({ code, ...sample })));
const casesFor = (some, path = ["email"]) =>
  some.map(({ code, params, hints }) => [issue(code, params, { hints }), path]);

/** Between them, every plural category of every language. */
const COUNTS = [0, 1, 2, 3, 6, 11, 21, 100, 1.5, 1e6];
const counted = samples
  .filter(({ code }) => /length|items|count|digits|properties|places|deep/.test(code))
  .flatMap((sample) =>
    COUNTS.map((count) => ({
      ...sample,
      params: Object.fromEntries(
        Object.entries(sample.params).map(([name, value]) => [name, typeof value === "number" ? count : value]),
      ),
    })),
  );
const everyday = [...builtIn.keys()].flatMap((id) => /^everyday-field-(.+)/.exec(id)?.[1] ?? []);
const placed = [
  ...everyday.map((key) => [key]),
  [],
  [2],
  ["guests", 1],
  ["guests", 1, "zip"],
  ["שם", "a\u2069b"],
].flatMap((path) =>
  [issue("required"), issue("unknown-code"), issue("min"), issue("lowercase", { isKey: true })].map((each) => [
    each,
    path,
  ]),
);
const unique = (cases) => [...new Map(cases.map((each) => [JSON.stringify(each), each])).values()];
const [plain, plurals] = [unique(casesFor(samples)), unique(casesFor(counted))];

test.each(tags)("%s, built, words every sample as the localizer does", (tag) => {
  const page = whole.module(tag).default;
  for (const [options, cases] of [
    [{ timeZone: "Asia/Tokyo" }, [...plain, ...plurals]],
    [{ labelled: true }, placed],
    [{ medium: "file" }, plain],
  ]) {
    const expected = whole.reference.for(tag, options);
    expect(differences(page(options), expected, cases)).toEqual([]);
    if (options.medium) expect(differences(server.for(tag, options), expected, cases)).toEqual([]);
    expect(traitsOf(page(options))).toEqual(traitsOf(expected));
  }
});

test("by default a page lacks only the wording for files, which all.js has", () => {
  const { module, reference } = built(undefined, { locales: ["de"] });
  const ofForms = samples.filter(
    ({ code, params, hints }) =>
      !["near", "quotes", "missing", "empty", "cause"].some((name) => name in { ...params, ...hints }) &&
      !(code === "repeated" && (hints?.line ?? params.line)),
  );
  expect(differences(module("de").default(), reference.for("de"), casesFor(ofForms))).toEqual([]);
  const inFile = { medium: "file" };
  expect(module("de").default(inFile)(issue("required"), ["port"])).toBe(reference.for("de")(issue("required"), []));
  expect(differences(module("all").default.for("de", inFile), reference.for("de", inFile), plain)).toEqual([]);
});

test("a complete language's module holds no other", () => {
  expect(whole.files["de.js"].match(/"tag": .*/g)).toEqual(['"tag": "de",']);
  expect(whole.files["de.js"]).not.toContain("Fill in");
});

test.each(["de-CH", "de-AT, en;q=0.5", [["xx", "pt-AO"]], "zh-TW", "ar-EG", "no", "tlh", "", undefined, "de;q=0, fr"])(
  "load(%j) and all.js choose as the localizer does",
  async (wanted) => {
    const expected = whole.reference.for(wanted);
    const cases = [[issue("min", { min: 1234567.5 }), []]];
    for (const actual of [await whole.module("index").load(wanted), server.for(wanted)]) {
      expect(traitsOf(actual)).toEqual(traitsOf(expected));
      expect(differences(actual, expected, cases)).toEqual([]);
    }
  },
);

test("a region that has no messages of its own gets a module with its numbers", () => {
  const { module, tags } = built(undefined, { locales: ["en-IN", "de-AT"] });
  expect(tags).toEqual(expect.arrayContaining(["de", "de-AT"]));
  expect(traitsOf(module("de-AT").default())).toEqual({ locale: "de", formatLocale: "de-AT", dir: "ltr" });
  expect(module("en-IN").default()(issue("min", { min: 12345678 }), [])).toBe("Enter 1,23,45,678 or more.");
});

test("a zone that does not exist is UTC", () => {
  const options = { timeZone: "Mars/Olympus" };
  const cases = [[issue("before", { limit: new Date("2030-03-01T14:30:00Z") }), []]];
  expect(differences(whole.module("de").default(options), whole.reference.for("de", options), cases)).toEqual([]);
});

test("the build knows every part, in its order", () => {
  expect(PART_NAMES.map((name) => Reflect.get(wording, name))).toEqual(ALL_PARTS);
});
