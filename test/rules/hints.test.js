import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { expect, test } from "vitest";
import { issuesOf } from "./support.js";

const english = createLocalizer().for("en");
const hintsOf = async (...given) => (await issuesOf(...given)).map(([, { hints }]) => hints);

test("a currency or a unit is a hint, and the params stay as they are", async () => {
  expect(await issuesOf(s.number(s.min(9.9, { currency: "eur" })), 1)).toEqual([
    ["", { code: "min", params: { min: 9.9 }, hints: { currency: "EUR" } }],
  ]);
  const unit = { unit: "kilogram" };
  const rules = [
    s.max(1, unit),
    s.exclusiveMin(9, unit),
    s.exclusiveMax(1, unit),
    s.between(0, 1, unit),
    s.multipleOf(2, unit),
  ];
  expect(await hintsOf(s.number(...rules), 3)).toEqual(rules.map(() => unit));
});

test.each([
  [{ currency: "EUR" }, "€9.90"],
  [{ unit: "kilogram" }, "9.9 kg"],
  [{ currency: "Euros" }, "9.9"],
  [{ unit: "furlong" }, "9.9"],
])("%o shows the limit as %s", (options, shown) => {
  const { errors } = s.validate(s.number(s.min(9.9, options)), 1);
  expect(english(errors.errors[0], []).replaceAll("\u00a0", " ")).toContain(shown);
});

test("a currency and a unit together are a mistake", () => {
  expect(() => s.min(1, { currency: "EUR", unit: "meter" })).toThrow("either a currency");
  expect(() => s.min(1, { currency: 978 })).toThrow("either a currency");
});

const CONDITIONS = [
  s.requiredIf("a", "b", 1),
  s.requiredUnless("a", "b", 2),
  s.requiredWith("a", "b"),
  s.requiredWithAll("a", ["b"]),
  s.requiredWithout("a", "c"),
  s.requiredWithoutAll("a", ["c"]),
];

test.each([
  [s.string(), undefined],
  [s.oneOf(["S", "M"]), "choice"],
  [s.lazy(() => s.array(s.file())), "files"],
  [s.string(s.timeOfDay()), "time"],
])("the same conditional rules know each schema's control: %#", async (field, control) => {
  const schema = s.object({ a: s.optional(field), b: s.number(), c: s.nullable(s.number()) }, ...CONDITIONS);
  for (const each of [schema, s.partial(schema), s.extend(schema, {})]) {
    expect(await hintsOf(each, { b: 1, c: null })).toEqual(CONDITIONS.map(() => control && { control }));
  }
});

test("blank text is asked for as absent text is", async () => {
  const schema = s.string(s.notBlank(), s.isoDate(), s.wording({ required: { code: "no-day" } }));
  const absent = await issuesOf(schema, undefined);
  expect(absent).toEqual([["", { code: "no-day", baseCode: "required", params: {}, hints: { control: "date" } }]]);
  expect(await issuesOf(schema, " ")).toEqual(absent);
});

test("a count of options or files says so", async () => {
  const items = [s.oneOf(["S"]), s.file(), s.string()];
  const found = await Promise.all(items.map((item) => hintsOf(s.array(item, s.minItems(2)), [])));
  expect(found.flat()).toEqual([{ control: "choices" }, { control: "files" }, undefined]);
});
