import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/react-form";
import { createFormControl } from "react-hook-form";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { createLocalizer } from "saywhy/fluent";
import { asForm, validateForm } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { toJsonSchema, withJsonSchema } from "saywhy/json-schema";
import de from "saywhy/locales/de";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { outcome } from "./outcome.js";

const run = (schema, input, options) => outcome(s.validate(schema, input, options));
/** Node has no FileList. */
class FileList {
  [Symbol.toStringTag] = "FileList";
}
const fileList = (...files) => Object.assign(new FileList(), files, { length: files.length });
const cv = new File(["a"], "cv.pdf");

const Signup = s.object({
  age: s.number(s.min(18)),
  email: s.optional(s.string(s.email())),
  height: s.optional(s.number()),
  born: s.optional(s.date()),
  size: s.optional(s.oneOf(["S", "M"])),
  news: s.optional(s.literal("yes")),
  tags: s.array(s.string()),
  days: s.optional(s.array(s.string(), s.minItems(2))),
  rooms: s.optional(s.set(s.string(), s.includes("hall"))),
  photo: s.optional(s.file()),
  address: s.optional(s.object({ city: s.string(s.notBlank()), floor: s.number(), lift: s.boolean() })),
});

/** What a form library holds when only the age is filled in. */
const untouched = {
  age: "21",
  email: "",
  height: Number.NaN,
  born: new Date(Number.NaN),
  size: null,
  news: false,
  tags: false,
  days: [],
  rooms: [],
  photo: fileList(),
  address: { city: "", floor: Number.NaN, lift: false },
};

describe("one schema, one verdict", () => {
  const expected = { age: 21, tags: [] };

  test("for what the form sends and for what a library holds", () => {
    const sent = new URLSearchParams("age=21&email=&height=&born=&address.city=&address.floor=");
    for (const input of [sent, untouched, expected]) {
      expect(validateForm(Signup, input).value).toEqual(expected);
      for (const schema of [asForm(Signup), compile(asForm(Signup)), asForm(compile(Signup))]) {
        expect(s.validate(schema, input).value).toEqual(expected);
      }
    }
    expect(run(asForm(Signup), { ...untouched, age: Number.NaN })).toEqual({ age: ["required"] });
  });

  test("in react-hook-form", async () => {
    const form = createFormControl({ defaultValues: untouched, resolver: standardSchemaResolver(asForm(Signup)) });
    const submit = vi.fn();
    await form.handleSubmit(submit)();
    expect(submit.mock.calls[0][0]).toEqual(expected);
  });

  test("in TanStack Form", async () => {
    const onSubmit = vi.fn();
    const form = new FormApi({ defaultValues: untouched, validators: { onSubmit: asForm(Signup) }, onSubmit });
    form.mount();
    await form.handleSubmit();
    form.setFieldValue("age", "17");
    await form.handleSubmit();
    expect([onSubmit.mock.calls.length, form.state.errorMap.onSubmit.age[0].code]).toEqual([1, "min"]);
  });
});

test.each([
  [s.number(), 0, 0],
  [s.optional(s.boolean(), true), false, false],
  [s.optional(s.nullable(s.number())), null, null],
  [s.optional(s.oneOf([null, 1])), null, null],
  [s.optional(s.union([s.literal(false), s.string()])), false, false],
  [s.optional(s.array(s.number(), s.unique(), s.maxItems(2)), [1]), [], []],
  [s.optional(s.object({ on: s.boolean(), up: s.nullable(s.string()) })), { on: false, up: null }],
  [s.array(s.tuple([s.string(), s.number()])), [["a", "1"]], [["a", 1]]],
  [s.set(s.number()), new Set(["1"]), new Set([1])],
  [s.map(s.string(), s.object({ n: s.number() })), new Map([["a.b", { n: 1 }]])],
  [s.record(s.string(), s.object({ n: s.number() })), { "example.org": { n: 1 } }],
  [s.date(), new Date(5)],
  [s.unknown(), { "a.b": "" }],
])("a typed value is kept (%#)", (schema, input, ...expected) => {
  const value = expected.length ? expected[0] : input;
  expect(run(asForm(schema), input)).toEqual({ value });
  expect(run(asForm(s.object({ a: schema })), { a: input })).toEqual({ value: { a: value } });
});

test("a FileList is a file, a list of files or nothing", () => {
  const Upload = asForm(s.object({ one: s.file(), many: s.array(s.file(s.maxFileSize(1)), s.minItems(1)) }));
  expect(run(Upload, { one: fileList(cv), many: fileList(cv, cv) })).toEqual({ value: { one: cv, many: [cv, cv] } });
  expect(run(Upload, { one: fileList(), many: fileList() })).toEqual({ one: ["required"], many: ["min-items"] });
  expect(run(Upload, { one: fileList(cv, cv), many: cv })).toEqual({ one: ["repeated"] });
  expect(run(asForm(s.array(s.file())), fileList(cv))).toEqual({ value: [cv] });
});

describe("inside another schema", () => {
  const Rows = s.object({ rows: s.array(s.number(s.positive())) });

  test("only its own part is read", () => {
    const Outer = s.object({ before: s.number(), form: asForm(Rows, { locale: "de" }), after: s.number() });
    for (const schema of [Outer, compile(Outer)]) {
      expect(run(schema, { before: 1, form: { "rows[3]": "1,5" }, after: 2 }).value.form).toEqual({ rows: [1.5] });
      expect(run(schema, { before: "1", form: { "rows[3]": "0" }, after: "2" })).toEqual({
        before: ["type"],
        "form.rows.3": ["positive"],
        after: ["type"],
      });
    }
  });

  test("it has the locale of the form round it, unless it has its own", () => {
    const Outer = s.object({ a: asForm(s.number()), b: asForm(Rows, { locale: "en" }), c: s.number() });
    const input = { a: "1,234", "b.rows[7]": "1,234", c: "1,234" };
    expect(validateForm(Outer, input, { locale: "de" }).value).toEqual({ a: 1.234, b: { rows: [1234] }, c: 1.234 });
    expect(outcome(validateForm(Outer, { ...input, "b.rows[7]": "0" }, { locale: "de" }))).toEqual({
      "b.rows.7": ["positive"],
    });
  });
});

describe("async rules", () => {
  const small = s.customAsync(async (n) => (n > 5 ? s.issue("big") : undefined));
  const Rows = asForm(s.object({ rows: s.array(s.number(small)) }), { locale: "de" });

  test("get read values, and their errors keep the form's rows", async () => {
    const Outer = s.object({ form: Rows, n: s.number(small) });
    const check = async (form) => outcome(await s.validateAsync(Outer, { form, n: 1 }));
    expect(await check({ "rows[4]": "1,5" })).toEqual({ value: { form: { rows: [1.5] }, n: 1 } });
    expect(await check({ "rows[2]": "x", "rows[4]": "1", "rows[9]": "5,5" })).toEqual({
      "form.rows.2": ["type"],
      "form.rows.9": ["big"],
    });
    expect(() => s.validate(Rows, {})).toThrow(/async/);
  });

  test("share the limit on errors", async () => {
    const form = { rows: ["6", "7", "8"] };
    const { errors } = await s.validateAsync(s.array(Rows), [form, form], { maxErrors: 4 });
    expect(s.entries(errors).map(([, { code }]) => code)).toEqual(["too-many-errors", ...Array(4).fill("big")]);
  });

  test("leave the time zone to the rules after them", async () => {
    const day = s.date(
      s.customAsync(async () => {}),
      s.onOrAfter(() => new Date("2030-03-05T01:00Z")),
    );
    const Both = s.object({ west: asForm(day, { timeZone: "America/Los_Angeles" }), utc: asForm(day) });
    expect(outcome(await s.validateAsync(Both, { west: "2030-03-04", utc: "2030-03-04" }))).toEqual({
      utc: ["on-or-after"],
    });
  });
});

test("withMessages works inside it and outside it, compiled too", () => {
  const t = createLocalizer({ locales: [de] }).for("de");
  const Age = s.object({ age: s.number(s.custom((age, { context }) => s.issue("min", { min: context + age }))) });
  const options = { context: 1 };
  const schemas = [s.withMessages(asForm(Age), t, options), asForm(s.withMessages(Age, t, options))];
  for (const schema of [...schemas, ...schemas.map(compile)]) {
    expect(schema["~standard"].validate({ age: "17" }).issues).toMatchObject([
      { path: ["age"], message: t(s.issue("min", { min: 18 }), []) },
    ]);
  }
});

test("its JSON Schema is that of the typed values", () => {
  const Order = s.object({ n: s.number(s.min(1)), note: s.optional(s.string()) });
  const target = "draft-2020-12";
  for (const io of ["input", "output"]) {
    const expected = toJsonSchema(Order, { io });
    expect(toJsonSchema(asForm(Order), { io })).toEqual(expected);
    expect(toJsonSchema(s.object({ ...Order.shape, note: asForm(Order.shape.note) }), { io })).toEqual(expected);
    expect(asForm(withJsonSchema(Order))["~standard"].jsonSchema[io]({ target })).toEqual(expected);
  }
});

test("an adopted schema is read too", () => {
  const Theirs = z.object({ n: z.int(), email: z.email().optional(), on: z.boolean(), rows: z.array(z.number()) });
  const form = asForm(adopt(Theirs), { locale: "de" });
  expect(run(form, new URLSearchParams("n=1.234&email=&rows[3]=1,5"))).toEqual({
    value: { n: 1234, on: false, rows: [1.5] },
  });
  expect(run(form, { n: Number.NaN, "rows[3]": "1.234" })).toEqual({ n: ["required"], "rows.3": ["number-format"] });
});

test("a mistake in the call is found when the schema is made", () => {
  expect(() => asForm(Signup, { timeZone: "Mars/Base" })).toThrow(/timeZone/);
  expect(() => asForm({})).toThrow(/schema/);
});
