import * as s from "saywhy";
import { adopt, fromAjv, fromStandard, fromValibot, fromZod } from "saywhy/interop";
import { toJsonSchema } from "saywhy/json-schema";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { ajvErrors, localizer, viaAjv, viaValibot, viaZod } from "./support.js";

const SIZES = ["S", "M", "L"];

const ours = s.object({
  name: s.string(s.minLength(5)),
  email: s.string(s.email()),
  delivery: s.string(s.isoDate()),
  terms: s.boolean(s.accepted()),
  reference: s.union([s.string(), s.number()]),
  lines: s.array(
    s.object({ size: s.oneOf(SIZES), quantity: s.number(s.integer(), s.positive(), s.max(22)) }),
    s.minItems(2),
  ),
  payment: s.variant("method", [
    s.object({ method: s.literal("card"), holder: s.string(s.maxLength(8)) }),
    s.object({ method: s.literal("cash") }),
  ]),
});

const zod = z.strictObject({
  name: z.string().min(5),
  email: z.email(),
  delivery: z.iso.date(),
  terms: z.literal(true),
  reference: z.union([z.string(), z.number()]),
  lines: z.array(z.strictObject({ size: z.enum(SIZES), quantity: z.int().positive().max(22) })).min(2),
  payment: z.discriminatedUnion("method", [
    z.strictObject({ method: z.literal("card"), holder: z.string().max(8) }),
    z.strictObject({ method: z.literal("cash") }),
  ]),
});

const valibot = v.strictObject({
  name: v.pipe(v.string(), v.minLength(5)),
  email: v.pipe(v.string(), v.email()),
  delivery: v.pipe(v.string(), v.isoDate()),
  terms: v.literal(true),
  reference: v.union([v.string(), v.number()]),
  lines: v.pipe(
    v.array(
      v.strictObject({
        size: v.picklist(SIZES),
        quantity: v.pipe(v.number(), v.integer(), v.gtValue(0), v.maxValue(22)),
      }),
    ),
    v.minLength(2),
  ),
  payment: v.variant("method", [
    v.strictObject({ method: v.literal("card"), holder: v.pipe(v.string(), v.maxLength(8)) }),
    v.strictObject({ method: v.literal("cash") }),
  ]),
});

const closed = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const ajv = closed({
  name: { type: "string", minLength: 5 },
  email: { type: "string", format: "email" },
  delivery: { type: "string", format: "date" },
  terms: { const: true },
  reference: { type: ["string", "number"] },
  lines: {
    type: "array",
    minItems: 2,
    items: closed({
      size: { type: "string", enum: SIZES },
      quantity: { type: "integer", exclusiveMinimum: 0, maximum: 22 },
    }),
  },
  payment: {
    oneOf: [
      closed({ method: { const: "card" }, holder: { type: "string", maxLength: 8 } }),
      closed({ method: { const: "cash" } }),
    ],
  },
});

const line = { size: "S", quantity: 1 };
const good = {
  name: "Agnieszka",
  email: "a@example.com",
  delivery: "2030-03-01",
  terms: true,
  reference: 7,
  lines: [line, line],
  payment: { method: "cash" },
};
const ORDERS = {
  "nothing filled in": {},
  nulls: Object.fromEntries(Object.keys(good).map((key) => [key, null])),
  "broken limits": {
    ...good,
    name: "Al",
    email: "sample-secret",
    delivery: "1.3.2030",
    terms: false,
    lines: [{ size: "S", quantity: 23 }],
  },
  "wrong types": { ...good, name: 5, reference: true, lines: "sample-secret", payment: "sample-secret" },
  "bad rows": {
    ...good,
    lines: [{ size: "sample-secret", quantity: 0 }, { quantity: 1.5 }, { size: 4, quantity: "sample-secret" }],
  },
  "a bad option": { ...good, payment: { method: "card", holder: "sample-secret" } },
  "an option's missing field": { ...good, payment: { method: "card" } },
  "an unknown tag": { ...good, payment: { method: "sample-secret" } },
  "an extra field": { ...good, coupon: "sample-secret" },
};

describe.each(Object.entries(ORDERS))("an order with %s", (_, input) => {
  const { errors } = s.validate(ours, input);
  const trees = {
    "adopted zod": s.validate(adopt(zod), input).errors,
    "adopted valibot": s.validate(adopt(valibot), input).errors,
    "valibot with its schema": viaValibot(valibot, input, { schema: valibot }),
    "ajv with verbose": fromAjv(ajvErrors(ajv, input, { verbose: true })),
    "standard saywhy": fromStandard(ours["~standard"].validate(input).issues, input),
  };
  // These errors do not always tell whether a missing field is a date or a choice.
  const plainer = {
    zod: viaZod(zod, input),
    "zod with reportInput": fromZod(zod.safeParse(input, { reportInput: true }).error),
    valibot: viaValibot(valibot, input),
    ajv: viaAjv(ajv, input),
    "standard zod": fromStandard(zod["~standard"].validate(input).issues, input),
    "standard valibot": fromStandard(valibot["~standard"].validate(input).issues, input),
  };
  const withoutControls = (tree) =>
    s.mapErrors(tree, (issue) => (issue.code === "required" ? s.issue("required") : issue));

  test.each(Object.entries({ ...trees, ...plainer }))(
    "reads the same through %s, and holds no submitted value",
    (name, tree) => {
      const [theirs, own] = name in plainer ? [tree, errors].map(withoutControls) : [tree, errors];
      for (const t of [localizer.for("de"), localizer.for("pl")])
        expect(s.flatten(theirs, t)).toEqual(s.flatten(own, t));
      expect(JSON.stringify(tree)).not.toContain("sample-secret");
      expect(s.deserialize(JSON.parse(JSON.stringify(s.serialize(tree))))).toEqual(tree);
    },
  );

  test("reads the same through its own export and Ajv", () => {
    const imported = fromAjv(ajvErrors(toJsonSchema(ours), input, { verbose: true }), input);
    const { terms, ...rest } = s.flatten(imported, localizer.for("de"));
    const { terms: ownTerms, ...ownRest } = s.flatten(errors, localizer.for("de"));
    expect([rest, terms?.length]).toEqual([ownRest, ownTerms?.length]);
  });
});

test("the sentences are German and Polish", () => {
  const tree = viaZod(zod, { ...good, name: "Al" });
  expect(s.flatten(tree, localizer.for("de")).name[0]).toMatch(/mindestens 5 Zeichen/);
  expect(s.flatten(tree, localizer.for("pl")).name[0]).toMatch(/5 znaków/);
});

test("valid input gives an empty tree", () => {
  for (const tree of [viaZod(zod, good), viaValibot(valibot, good), viaAjv(ajv, good), fromStandard(undefined)]) {
    expect(tree).toEqual({ errors: [] });
  }
});

test("something that is no list of issues is a clear mistake", () => {
  for (const read of [fromZod, fromValibot, fromAjv, fromStandard])
    expect(() => read(new Error("no"))).toThrow(/saywhy: from\w+ needs/);
});

test("another library's issues are a clear mistake", () => {
  const { issues } = zod.safeParse({}).error;
  expect(() => fromAjv(issues)).toThrow(/fromAjv needs the errors of Ajv 8/);
  expect(() => fromValibot(issues)).toThrow(/fromValibot needs the issues of Valibot 1/);
  expect(() => fromZod(ajvErrors(ajv, {}))).toThrow(/fromZod needs the issues of Zod 4/);
});

test("awkward keys are ordinary keys", () => {
  const input = JSON.parse('{"constructor":1,"a/b~":1,"0":1,"":1}');
  const wanted = s.validate(s.record(s.string(), s.string()), input).errors;
  expect(viaZod(z.record(z.string(), z.string()), JSON.parse('{"a/b~":1,"0":1,"":1}'))).toEqual(
    s.without(wanted, ["constructor"]),
  );
  expect(viaAjv({ additionalProperties: { type: "string" } }, input)).toEqual(wanted);
  const tree = viaAjv({ additionalProperties: false }, JSON.parse('{"__proto__":1}'));
  expect(s.at(tree, ["__proto__"])).toEqual([s.issue("unknown-key")]);
});

test("50,000 issues all arrive", () => {
  const input = Array.from({ length: 50_000 }, (_, index) => index);
  const trees = [
    viaZod(z.array(z.union([z.string(), z.boolean()])), input),
    viaValibot(v.set(v.string()), new Set(input)),
    viaAjv({ items: { anyOf: [{ type: "string" }, { type: "boolean" }] } }, input),
  ];
  for (const tree of trees) expect(Object.keys(tree.items)).toHaveLength(input.length);
});
