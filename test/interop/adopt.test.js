import { type } from "arktype";
import Joi from "joi";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { asForm, validateForm } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { toJsonSchema } from "saywhy/json-schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as y from "yup";
import * as z from "zod";
import * as z3 from "zod/v3";
import { brief, localizer } from "./support.js";

const t = localizer.for("de");
const errorsOf = (schema, input, options) => brief(s.validate(adopt(schema, options), input).errors);

describe.each(
  Object.entries({
    "Zod 4": z.object({ count: z.number().min(2) }),
    "Zod 3": z3.object({ count: z3.number().min(2) }),
    Valibot: v.object({ count: v.pipe(v.number(), v.minValue(2)) }),
    ArkType: type({ count: "number >= 2" }),
    Yup: y.object({ count: y.number().required().min(2) }),
    Joi: Joi.object({ count: Joi.number().required().min(2) }),
  }),
)("a schema of %s", (_, foreign) => {
  const Line = adopt(foreign);
  const tooFew = ['min {"min":2}'];

  test("is worded by withMessages", () => {
    const { issues } = s.withMessages(Line, t)["~standard"].validate({ count: 1 });
    expect(issues).toMatchObject([{ path: ["count"], message: "Geben Sie eine Zahl ab 2 ein." }]);
  });

  test("is a field or an item of ours, plain or compiled", () => {
    const Order = s.object({ first: Line, more: s.array(Line), last: s.optional(Line) });
    for (const schema of [Order, compile(Order)]) {
      const { errors } = s.validate(schema, { first: { count: 1 }, more: [{}] });
      expect(brief(errors)).toEqual({ "first.count": tooFew, "more.0.count": ["required"] });
      expect(s.parse(schema, { first: { count: 2 }, more: [] })).toEqual({ first: { count: 2 }, more: [] });
    }
  });

  test("reads a form in the reader's language", () => {
    expect(validateForm(Line, new URLSearchParams("count=2,5"), { locale: "de" }).value).toEqual({ count: 2.5 });
    expect(s.parse(asForm(Line, { locale: "de" }), { count: "2,5" })).toEqual({ count: 2.5 });
    expect(brief(s.validate(asForm(Line), { count: "" }).errors)).toEqual({ count: ["required"] });
  });

  test.each(
    Object.entries({
      validate: () => s.validate(foreign, {}),
      parse: () => s.parse(foreign, {}),
      withMessages: () => s.withMessages(foreign, t),
      object: () => s.object({ foreign }),
      record: () => s.record(s.string(), foreign),
      tuple: () => s.tuple([foreign]),
      transform: () => s.transform(foreign, String),
      compile: () => compile(foreign),
      validateForm: () => validateForm(foreign, new URLSearchParams()),
      asForm: () => asForm(foreign),
      toJsonSchema: () => toJsonSchema(foreign),
    }),
  )("that was not adopted is named as the mistake by %s", (_, use) => {
    expect(use).toThrow(/^saywhy: .*adopt/);
  });
});

test("the library's own JSON Schema is exported", () => {
  const exported = toJsonSchema(s.object({ name: adopt(z.string().min(3)) }));
  expect(exported).toMatchObject({ properties: { name: { type: "string", minLength: 3 } }, required: ["name"] });
});

test.each(
  Object.entries({
    "Zod 4": z.string().refine(async () => false, "Taken"),
    "Zod 3": z3.string().refine(async () => false, "Taken"),
    Valibot: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => false, "Taken"),
    ),
    Yup: y.string().test("free", "Taken", async () => false),
    Joi: Joi.string().external(async (_, helpers) => helpers.message({ external: "Taken" })),
  }),
)("an async check of %s is awaited, or asks for validateAsync", async (_, foreign) => {
  const { errors } = await s.validateAsync(adopt(foreign), "admin");
  expect(s.flatten(errors, t)).toEqual({ "": ["Taken"] });
  expect(() => s.validate(adopt(foreign), "admin")).toThrow("validateAsync");
});

test("a limit that Yup takes from another field names it, and does not show its value", () => {
  const Range = y.object({ from: y.number(), to: y.number().min(y.ref("from")) });
  expect(errorsOf(Range, { from: 4711, to: 1 })).toEqual({
    to: ['greater-or-equal {"other":{"kind":"field","value":"from"},"type":"number"}'],
  });
});

test.each([[{ type: "string" }], [null], ["text"]])("%j cannot be adopted", (given) => {
  expect(() => adopt(given)).toThrow("adopt needs a schema");
});

describe.each([
  ["Zod 4", z],
  ["Zod 3", z3],
])("the usual ways of %s", (_, z) => {
  test("an empty required field has one error", () => {
    const Email = z.object({ email: z.string().min(1).email() });
    expect(errorsOf(Email, { email: "" })).toEqual({ email: ['min-length {"min":1}'] });
    expect(errorsOf(Email, { email: "a" })).toEqual({ email: ["email"] });
  });

  test("a password is told what it lacks", () => {
    const Password = z
      .string()
      .regex(/[a-z]/)
      .regex(/[A-Z]/, "Capital")
      .regex(/[0-9]/)
      .regex(/[^a-zA-Z0-9]/);
    expect(errorsOf(Password, "a1")).toEqual({ "": ["password-uppercase", "password-symbol"] });
    const { errors } = s.validate(adopt(Password, { keepMessages: true }), "a!");
    expect(s.flatten(errors, t)).toEqual({ "": ["Capital", "Verwenden Sie mindestens eine Ziffer."] });
  });

  test.each([
    [/^\d{5}$/, /^digits {"count":5}/],
    [/^[0-9]{4,6}$/, /^digits-between {"min":4,"max":6}/],
    [/^[A-Za-z]+$/, /^alpha /],
    [/^[a-zA-Z0-9]+$/, /^alphanumeric /],
    [/(?=.*\d)/, /^password-digit/],
    [/[A-Z]/i, /^pattern/],
    [/^\d{5}(-\d{4})?$/, /^pattern/],
  ])("%s is %s", (regex, wanted) => {
    expect(errorsOf(z.string().regex(regex), "?")[""]).toEqual([expect.stringMatching(wanted)]);
  });

  test("a pattern that the cleaned text passes is not blamed", () => {
    const Code = z
      .string()
      .trim()
      .regex(/^\d{2}$/)
      .regex(/^1/);
    expect(errorsOf(Code, " 22")[""]).toEqual([expect.stringMatching(/^pattern/)]);
  });

  test("a box that a refinement wants ticked asks for that", () => {
    const { errors } = s.validate(adopt(z.object({ terms: z.boolean().refine(Boolean) })), { terms: false });
    expect(s.flatten(errors, t)).toEqual({ terms: ["Stimmen Sie zu, um fortzufahren."] });
  });
});
