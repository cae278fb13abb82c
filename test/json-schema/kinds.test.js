import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as s from "saywhy";
import { asForm } from "saywhy/input";
import { adopt } from "saywhy/interop";
import { toComponents, toJsonSchema } from "saywhy/json-schema";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";

const checker = (schema, options) => addFormats(new Ajv2020({ strict: false })).compile(toJsonSchema(schema, options));
const OMIT = { unsupported: "omit" };

test("a time of day is exported with its limits", () => {
  const limits = ["00:00", "09:30", "9:30", "17:00", "17:00:30", "23:59:59"];
  const times = [...limits, "00:00:00", "09:29:59", "09:30:01", "10:00", "17:00:00", "17:01", "23:59", "24:00"];
  for (const rule of [s.before, s.onOrBefore, s.after, s.onOrAfter]) {
    for (const limit of limits) {
      const schema = s.string(s.timeOfDay(), rule(limit));
      const accepts = checker(schema);
      expect(times.filter((time) => accepts(time))).toEqual(times.filter((time) => s.is(schema, time)));
    }
  }
  expect(() => toJsonSchema(s.string(s.before("17:00")))).toThrow("needs timeOfDay()");
});

test("past and future are named, or left out", () => {
  for (const rule of [s.past(), s.future({ orToday: true })]) {
    const schema = s.string(s.isoDate(), rule);
    expect(() => toJsonSchema(schema)).toThrow(`the rule ${rule.name} at the root, since it depends on the day`);
    expect(toJsonSchema(schema, OMIT)).toMatchObject({ type: "string", format: "date" });
  }
});

test("unique on rows is uniqueItems, unless it has a key", () => {
  expect(toJsonSchema(s.array(s.string(), s.unique({ onRows: true }))).uniqueItems).toBe(true);
  const byKey = s.array(s.object({ id: s.number() }), s.unique("id", { onRows: true }));
  expect(() => toJsonSchema(byKey)).toThrow("compares whole items");
});

test("a convert may refuse what its input schema accepts", () => {
  const schema = s.convert(s.string(s.minLength(1)), (text) => s.validate(s.number(), Number(text)));
  expect(() => toJsonSchema(schema)).toThrow("what a convert refuses");
  expect(toJsonSchema(schema, OMIT)).toMatchObject({ type: "string", minLength: 1 });
  expect(() => toJsonSchema(schema, { io: "output" })).toThrow("the output of a transform");
});

test("asForm is exported as the schema that it reads", () => {
  const schema = s.object({ age: s.number(s.min(18, { unit: "year" })) });
  expect(toJsonSchema(asForm(schema))).toEqual(toJsonSchema(schema));
});

const Tree = z.object({
  name: z.string().min(2),
  get children() {
    return z.array(Tree).optional();
  },
});

test("an adopted schema gives its own JSON Schema, and its references follow it", () => {
  const schema = s.object({
    tree: adopt(Tree),
    forest: s.optional(adopt(z.object({ trees: z.array(Tree) }))),
    size: adopt(z.number().max(3).default(1)),
  });
  const tree = (name) => ({ name: "ab", children: [{ name }] });
  const inputs = [
    {},
    { tree: tree("ab") },
    { tree: tree("a") },
    { tree: tree("ab"), size: 4 },
    { tree: tree("ab"), forest: { trees: [tree("ab")] } },
    { tree: tree("ab"), forest: { trees: [tree("a")] } },
  ];
  const accepts = checker(schema);
  expect(inputs.map((input) => accepts(input))).toEqual(inputs.map((input) => s.is(schema, input)));
  expect(toJsonSchema(schema, { io: "output" }).required).toEqual(["tree", "size"]);
  const components = toComponents({ Page: schema }, { target: "openapi-3.0" });
  const names = [...JSON.stringify(components).matchAll(/"\$ref":"([^"]*)"/g)].map(([, ref]) => ref);
  expect(new Set(names)).toEqual(new Set(["#/components/schemas/Page1", "#/components/schemas/Page2"]));
});

test("an adopted schema that gives none is named, or left out", () => {
  const schema = s.object({ a: adopt(v.string()), b: adopt(z.date()) });
  expect(() => toJsonSchema(schema)).toThrow("the adopted valibot schema at a");
  expect(() => toJsonSchema(s.omit(schema, ["a"]))).toThrow("the adopted zod schema at b (Date");
  expect(toJsonSchema(schema, OMIT)).toMatchObject({ properties: { a: {}, b: {} }, required: ["a", "b"] });
});

test("an adopted schema is not taken apart", () => {
  for (const derive of [s.partial, (from) => s.pick(from, []), (from) => s.extend(from, {})]) {
    expect(() => derive(adopt(Tree))).toThrow("its own library");
  }
});
