import "reflect-metadata";
import { plainToInstance, Type } from "class-transformer";
import * as c from "class-validator";
import * as s from "saywhy";
import { fromClassValidator } from "saywhy/interop";
import { describe, expect, test } from "vitest";
import { decorated } from "./libraries/class-validator.js";
import { brief, localizer } from "./support.js";

const t = localizer.for("de");
const AS_NEST = { validationError: { target: false } };
const errorsOf = (Class, input, options) => c.validateSync(plainToInstance(Class, input), options);
const via = (Class, input, options) => fromClassValidator(errorsOf(Class, input, AS_NEST), undefined, options);

const Line = decorated({ sku: [c.IsString(), c.Length(3, 8)], quantity: [c.IsInt(), c.Min(1)] });
const Order = decorated({
  name: [c.IsString(), c.IsNotEmpty(), c.MinLength(5)],
  tags: [c.IsArray(), c.IsString({ each: true }), c.MaxLength(3, { each: true })],
  sizes: [c.IsIn(["S", "M"], { each: true })],
  lines: [c.IsArray(), c.ArrayMaxSize(1), c.ValidateNested({ each: true }), Type(() => Line)],
});

describe.each([
  ["with targets", {}],
  ["without targets", AS_NEST],
])("%s", (_, options) => {
  const read = (input) => fromClassValidator(errorsOf(Order, input, options));

  test("a missing or mistyped value has one error", () => {
    expect(s.flatten(read({ name: "", lines: "x" }), (issue) => [issue.code, issue.hints?.control])).toEqual({
      name: [["required", undefined]],
      tags: [["required", "list"]],
      sizes: [["required", "choices"]],
      lines: [["type", undefined]],
    });
  });

  test("nested objects and the items of a list have their own errors", () => {
    const input = { name: 5, tags: ["a", 7, "long"], sizes: ["S", "X"], lines: [{ sku: "a", quantity: 0.5 }, 3] };
    expect(brief(read(input))).toEqual({
      name: ['type {"expected":"string"}'],
      "tags.1": ['type {"expected":"string"}'],
      "tags.2": ['max-length {"max":3}'],
      "sizes.1": ['one-of {"options":["S","M"]}'],
      lines: ['max-items {"max":1}'],
      "lines.0.sku": ['length-between {"min":3,"max":8}'],
      "lines.0.quantity": ["integer", 'min {"min":1}'],
      "lines.1": ['type {"expected":"object"}'],
    });
  });
});

test("classes with a property of one name keep their own limits", () => {
  const [Short, Long] = [3, 9].map((min) => decorated({ title: [c.MinLength(min)] }));
  expect(brief(via(Short, { title: "a" }))).toEqual({ title: ['min-length {"min":3}'] });
  expect(brief(via(Long, { title: "a" }))).toEqual({ title: ['min-length {"min":9}'] });
  expect(brief(via(class extends Long {}, { title: "a" }))).toEqual({ title: ['min-length {"min":9}'] });
});

test("a limit that cannot be told is not guessed", () => {
  const [Short] = [3, 9].map((min) => decorated({ motto: [c.MinLength(min, { message: "Zu kurz." })] }));
  expect(s.flatten(via(Short, { motto: "a" }), t)).toEqual({ motto: ["Zu kurz."] });
  expect(brief(fromClassValidator(errorsOf(Short, { motto: "a" })))).toEqual({ motto: ['min-length {"min":3}'] });
});

test("with values stripped, the input tells what is missing", () => {
  const input = { sku: 1 };
  const errors = errorsOf(Line, input, { validationError: { target: false, value: false } });
  expect(brief(fromClassValidator(errors, input))).toEqual({
    sku: ['type {"expected":"string"}'],
    quantity: ["required"],
  });
});

test("an extra field, and a body that NestJS finds to be no object", () => {
  const errors = errorsOf(
    Line,
    { sku: "abc", quantity: 1, more: null },
    { whitelist: true, forbidNonWhitelisted: true },
  );
  expect(brief(fromClassValidator(errors))).toEqual({ more: ["unknown-key"] });
  const ofNest = {
    property: "body",
    constraints: { isObject: "Validation failed (object is expected)" },
    children: [],
  };
  expect(brief(fromClassValidator([ofNest]))).toEqual({ "": ['type {"expected":"object"}'] });
});

test("an author's validator keeps its message or names a code, and never shows the value", () => {
  const refuse = (name, options) => c.ValidateBy({ name, validator: { validate: () => false } }, options);
  const Own = decorated({
    day: [refuse("isWeekday", { message: "Nicht sonntags." })],
    user: [refuse("isFree", { context: { code: "taken" } })],
    pin: [refuse("isSafe", { message: "$value ist zu leicht." })],
  });
  const tree = via(Own, { day: "x", user: "x", pin: 1234 });
  expect(brief(tree).day).toEqual(["class-validator-is-weekday"]);
  expect(s.flatten(tree, t)).toEqual({
    day: ["Nicht sonntags."],
    user: ["Schon vergeben."],
    pin: [t(s.issue("invalid"), [])],
  });
});

test("the author's message is kept on request, and map gives a code", () => {
  const Mail = decorated({ mail: [c.IsEmail({}, { message: "Ihre Adresse?" }), c.MinLength(3)] });
  expect(s.flatten(via(Mail, { mail: "a" }, { keepMessages: true }), t).mail).toEqual([
    "Ihre Adresse?",
    t(s.issue("min-length", { min: 3 }), []),
  ]);
  const map = ({ name }) => (name === "isEmail" ? s.issue("taken") : undefined);
  expect(brief(via(Mail, { mail: "abc" }, { map }))).toEqual({ mail: ["taken"] });
});

test("anything but a list of its errors is a clear mistake", () => {
  expect(fromClassValidator(undefined)).toEqual({ errors: [] });
  expect(() => fromClassValidator([{ message: "No" }])).toThrow(/fromClassValidator needs/);
});
