import * as s from "saywhy";
import { describe, expect, test, vi } from "vitest";
import { codes, failing } from "../support/issues.js";

const paramsOf = (schema, input, options) =>
  s.entries(s.validate(schema, input, options).errors).map(([, { params }]) => params);

describe.each([
  ["string", s.string(), "", [5, {}]],
  ["number", s.number(), 0, ["1", Number.NaN, Infinity, 1n]],
  ["bigint", s.bigint(), 0n, [1]],
  ["boolean", s.boolean(), false, [0, "true"]],
  ["date", s.date(), new Date(0), [new Date(Number.NaN), "2030-01-01", Object.create(Date.prototype)]],
  ["file", s.file(), new File([], "a"), [new Blob([]), { name: "a", size: 1 }]],
  ["instance", s.instance(URL), new URL("https://example.com"), [{}]],
  ["object", s.object({}), {}, [[], new Date(0), new Map(), "x"]],
  ["object", s.record(s.string(), s.number()), { a: 1 }, [[]]],
  ["array", s.array(s.number()), [1], [{ length: 0 }, "x"]],
  ["array", s.tuple([s.number()]), [1], [{ 0: 1 }]],
  ["map", s.map(s.number(), s.string()), new Map([[1, "a"]]), [{}, Object.create(Map.prototype)]],
  ["set", s.set(s.number()), new Set([1]), [[1], Object.create(Set.prototype)]],
])("%s", (expected, schema, good, bad) => {
  test("takes its type, and tells missing from mistyped", () => {
    expect(s.validate(schema, good)).toEqual({ ok: true, value: good });
    for (const input of [undefined, null]) expect(codes(schema, input)).toEqual({ "": ["required"] });
    for (const input of bad)
      expect(s.validate(schema, input).errors).toEqual({ errors: [{ code: "type", params: { expected } }] });
  });
});

test("unknown takes anything present", () => {
  expect([0, "", null].map((input) => s.is(s.unknown(), input))).toEqual([true, true, false]);
});

test("literal and oneOf take lists and enums", () => {
  const Size = { Small: 0, Large: 1, 0: "Small", 1: "Large", Other: "Small!" };
  expect(paramsOf(s.oneOf(Size), "Small")).toEqual([{ options: [0, 1, "Small!"] }]);
  expect(s.parse(s.literal(null), null)).toBeNull();
  expect(codes(s.literal("a"), undefined)).toEqual({ "": ["required"] });
});

test("the value is new and the input untouched", () => {
  const input = Object.freeze({ a: Object.freeze([" x "]) });
  expect(s.parse(s.object({ a: s.array(s.string(s.trim())), b: s.optional(s.number()) }), input)).toStrictEqual({
    a: ["x"],
  });
});

test("only own keys count", () => {
  const schema = s.object({ a: s.number(), toString: s.optional(s.string()) });
  expect(codes(schema, Object.create({ a: 1, extra: 1 }))).toEqual({ a: ["required"] });
});

test("unknown keys are rejected, stripped or kept; an object's own choice wins", () => {
  const input = JSON.parse('{"__proto__":{"x":1},"a":1}');
  const schema = s.object({ a: s.number() });
  expect(Object.entries(codes(schema, input))).toEqual([["__proto__", ["unknown-key"]]]);
  expect(s.parse(schema, input, { unknownKeys: "strip" })).toStrictEqual({ a: 1 });
  const kept = s.parse(s.object({ a: s.number() }, s.unknownKeys("keep")), input, { unknownKeys: "strip" });
  expect([Object.keys(kept), kept.x]).toEqual([["a", "__proto__"], undefined]);
});

test("defaults are validated, and fresh each time", () => {
  const schema = s.object({
    tags: s.optional(s.array(s.string(s.trim())), [" a"]),
    n: s.optional(s.number(), () => 7),
  });
  s.parse(schema, {}).tags.push("b");
  expect(s.parse(schema, {})).toEqual({ tags: ["a"], n: 7 });
  expect(codes(schema, { n: null })).toEqual({ n: ["required"] });
  expect(s.parse(s.nullable(s.number()), null)).toBeNull();
});

test("a tuple reports a missing item at its index and an extra one on itself", () => {
  const pair = s.tuple([s.string(), s.number()]);
  expect(codes(pair, [1])).toEqual({ 0: ["type"], 1: ["required"] });
  expect(codes(pair, ["a", "b", 3])).toEqual({ "": ["item-count"], 1: ["type"] });
  expect(codes(s.tuple([s.optional(s.string())]), ["a", "b"])).toEqual({ "": ["max-items"] });
});

test("a bad key is told apart from a bad value", () => {
  const schema = s.record(s.string(s.toLowerCase(), s.minLength(2)), s.string(s.minLength(2)));
  expect(paramsOf(schema, { a: "b" })).toEqual([{ min: 2, isKey: true }, { min: 2 }]);
  expect(codes(schema, { AB: "one", ab: "two" })).toEqual({ ab: ["repeated"] });
  expect(s.parse(schema, { AB: "one" })).toEqual({ ab: "one" });
});

test("a map's errors are under its keys, or its positions", () => {
  const input = new Map([
    ["a", 1],
    [42, 1],
    [{}, 1],
    ["7", undefined],
    [7, 1],
  ]);
  expect(s.entries(s.validate(s.map(s.unknown(), s.string()), input).errors).map(([[step]]) => step)).toEqual([
    "7",
    "42",
    "a",
    2,
    4,
  ]);
  expect(codes(s.set(s.number()), new Set([1, "x"]))).toEqual({ 1: ["type"] });
});

test("lazy schemas recurse", () => {
  const node = () => s.object({ name: s.string(), children: s.array(s.lazy(node)) });
  expect(codes(node(), { name: "a", children: [{ name: "b", children: [{}] }] })).toEqual({
    "children.0.children.0.name": ["required"],
    "children.0.children.0.children": ["required"],
  });
});

test("a transform sees valid values only, and nothing sees an untransformed one", () => {
  const convert = vi.fn(Number);
  const amount = s.transform(s.string(s.minLength(2), s.bail()), convert, s.min(20));
  const schema = s.object({ amount }, failing("ran"));
  expect(codes(schema, { amount: "1" })).toEqual({ amount: ["min-length"] });
  expect(convert).not.toHaveBeenCalled();
  expect(codes(schema, { amount: "11" })).toEqual({ "": ["ran"], amount: ["min"] });
  expect(s.parse(amount, "21")).toBe(21);
});

describe("options", () => {
  test("firstErrorOnly holds for each field, whoever reports", () => {
    const pointing = s.custom(() =>
      s.merge(s.errorAt(["a"], s.issue("x")), s.errorAt(["b"], s.issue("y"), s.issue("z"))),
    );
    const schema = s.object({ a: s.number(s.min(5), s.integer()), b: s.number() }, pointing);
    expect(codes(schema, { a: 1.5, b: 1 }, { firstErrorOnly: true })).toEqual({ a: ["min"], b: ["y"] });
  });

  test("includeValues gives scalars, cuts long text short and keeps secrets", () => {
    const short = s.string(s.maxLength(1));
    const schema = s.object({
      a: short,
      b: short,
      c: short,
      d: s.object({ e: short }, s.secret()),
      f: s.bigint(s.min(2)),
    });
    const input = { a: "xx", b: `x${"😀".repeat(99)}`, c: { x: 1 }, d: { e: "hidden" }, f: 1n, extra: "hidden" };
    expect(paramsOf(schema, input, { includeValues: true }).map(({ value }) => value)).toEqual([
      "xx",
      `x${"😀".repeat(49)}…`,
      undefined,
      undefined,
      { kind: "bigint", value: "1" },
      undefined,
    ]);
  });

  test("includeValues keeps a message function", () => {
    const { errors } = s.validate(s.number(s.min(2, { message: ({ value }) => `Not ${value}` })), 1, {
      includeValues: true,
    });
    expect(s.formatText(errors)).toBe("Not 1");
  });

  test("work stops past maxErrors, and only past it", () => {
    const seen = vi.fn(() => s.issue("no"));
    const schema = s.array(s.number(s.custom(seen)), failing("never"));
    expect(codes(schema, [1, 2, 3, 4, 5], { maxErrors: 2 })).toEqual({ "": ["too-many-errors"], 0: ["no"], 1: ["no"] });
    expect(seen).toHaveBeenCalledTimes(3);
    expect(codes(s.array(s.string()), [1, 2], { maxErrors: 2 })).toEqual({ 0: ["type"], 1: ["type"] });
  });

  test("maxDepth counts containers", () => {
    const schema = s.array(s.array(s.array(s.number())));
    expect(s.is(schema, [[[1]]], { maxDepth: 3 })).toBe(true);
    expect(s.flatten(s.validate(schema, [[[1]]], { maxDepth: 2 }).errors)).toEqual({
      "0.0": [{ code: "too-deep", params: { max: 2 } }],
    });
  });
});

test.each([
  () => s.minLength(-1),
  () => s.lengthBetween(3, 2),
  () => s.min(Number.NaN),
  () => s.oneOf([]),
  () => s.string(s.trim),
  () => s.string(s.number()),
  () => s.object({ a: s.string }),
  () => s.union([]),
  () => s.validate(s.string(), "", { maxErrors: 0 }),
  () => s.validate(s.string(s.custom(() => false)), ""),
  () => s.validate(s.string(s.custom(async () => {})), ""),
  () => s.validate(s.string(s.custom(() => ({ message: "x" }))), ""),
])("a programmer's mistake throws: %s", (mistake) => {
  expect(mistake).toThrow(/^saywhy: /);
});

test("every schema is a Standard Schema whose issues carry code and params", async () => {
  const schema = s.object({
    a: s.number(s.min(2)),
    b: s.number(s.customAsync(async (_, { context }) => s.issue(context))),
  });
  expect(s.number()["~standard"].validate(1)).toEqual({ value: 1 });
  expect(await schema["~standard"].validate({ a: 1, b: 1 }, { libraryOptions: { context: "x" } })).toEqual({
    issues: [
      { path: ["a"], code: "min", params: { min: 2 }, message: 'min {"min":2}' },
      { path: ["b"], code: "x", params: {}, message: "x" },
    ],
  });
  const { issues } = await s
    .withMessages(schema, ({ code }) => `<${code}>`, { context: "y" })
    ["~standard"].validate({ a: 1, b: 1 });
  expect(issues.map(({ message }) => message)).toEqual(["<min>", "<y>"]);
});

test("a valid Date is copied", () => {
  const given = new Date(0);
  const [value] = s.parse(s.array(s.date()), [given]);
  expect([value, value === given]).toEqual([given, false]);
});

test("an unknown mode for unknown keys is a mistake", () => {
  expect(() => s.validate(s.object({}), {}, { unknownKeys: "allow" })).toThrow("unknownKeys needs");
});

test("long keys cost errors only once their paths are too long in all", async () => {
  const lookedUp = s.record(s.string(), s.array(s.number(s.customAsync(async () => s.issue("no")))));
  const tally = async (length, count) => {
    const { errors } = await s.validateAsync(lookedUp, { ["k".repeat(length)]: Array(count).fill(0) });
    return [s.entries(errors).length, s.at(errors, []).map(({ code }) => code)];
  };
  expect(await tally(1000, 1000)).toEqual([1000, []]);
  expect(await tally(2e6, 1)).toEqual([1, []]);
  expect(await tally(1e5, 1000)).toEqual([12, ["too-many-errors"]]);
});
