import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { describe, expect, test } from "vitest";
import { codesOf } from "../support/issues.js";

const names = (result) => Object.keys(codesOf(result));
const shape = { password: s.string(), repeat: s.string(), city: s.string() };
const input = { password: "a", repeat: "b" };
const landing = (...paths) =>
  s.custom(() => s.merge(...paths.map((path) => s.errorAt(path, s.issue("no")))), { when: "always" });
const wrong = (count) => Array(count).fill(0);

describe.each([
  ["plain", s.validate],
  ["compiled", (schema, ...call) => s.validate(compile(schema), ...call)],
  [
    "async",
    (schema, ...call) =>
      s.validateAsync(
        s.nullable(
          schema,
          s.customAsync(() => {}),
        ),
        ...call,
      ),
  ],
])("%s", (_, validate) => {
  test("errors across fields come in the schema's order, and unknown keys last", async () => {
    const result = await validate(s.object(shape, s.same("repeat", "password")), { extra: 1, ...input });
    expect(names(result)).toEqual(["repeat", "city", "extra"]);
    expect(s.serialize(result.errors).errors.map(({ path }) => path)).toEqual([["repeat"], ["city"], ["extra"]]);
  });

  test("so do those that a rule further up adds", async () => {
    const rows = s.array(s.optional(s.object(shape)), landing("0.repeat", "0.password"));
    expect(names(await validate(rows, [input]))).toEqual(["0.password", "0.repeat", "0.city"]);
    const either = s.union([s.object({ other: s.string() }), s.object(shape)], landing("password"));
    expect(names(await validate(either, input))).toEqual(["password", "city"]);
  });

  const keyed = wrong(5000).map((_, index) => [`k${index}`, 0]);
  test.each([
    ["max-items", s.array(s.string(), s.maxItems(100)), wrong(5000)],
    ["max-items", s.array(s.string(), s.minItems(1), s.maxItems(100)), wrong(1000)],
    ["item-count", s.array(s.string(), s.itemCount(3)), wrong(5000)],
    ["max-items", s.set(s.string(), s.maxItems(100)), new Set(wrong(5000).keys())],
    ["max-items", s.map(s.string(), s.string(), s.maxItems(100)), new Map(keyed)],
    ["max-properties", s.record(s.string(), s.string(), s.maxProperties(100)), Object.fromEntries(keyed)],
    ["max-items", s.array(s.array(s.string()), s.maxItems(1)), [wrong(5000), []]],
  ])("%s is among the errors that maxErrors leaves (%#)", async (code, list, value) => {
    const result = await validate(s.object({ list }), { list: value });
    const found = codesOf(result);
    expect([found[""], s.entries(result.errors).length]).toEqual([["too-many-errors"], 1001]);
    expect(found.list).toEqual([code]);
  });

  test("a size limit that holds is not blamed, and one with room is reported once", async () => {
    expect(codesOf(await validate(s.array(s.string(), s.maxItems(5000)), wrong(5000)))[""]).toEqual([
      "too-many-errors",
    ]);
    expect(codesOf(await validate(s.array(s.string(), s.maxItems(1)), wrong(2), { maxErrors: 3 }))[""]).toEqual([
      "max-items",
    ]);
  });

  test("errors below a value fill maxErrors exactly", async () => {
    const schema = s.array(s.number(), landing([0], [1], [2]));
    expect(names(await validate(schema, [], { maxErrors: 3 }))).toEqual(["0", "1", "2"]);
    expect(names(await validate(schema, [], { maxErrors: 2 }))).toEqual(["0", "1", ""]);
  });
});

test("an async rule's tree comes in the schema's order", async () => {
  const late = s.customAsync(async () => s.merge(s.errorAt("city", s.issue("no")), s.errorAt("repeat", s.issue("no"))));
  expect(names(await s.validateAsync(s.object(shape, late), { ...input, city: "c" }))).toEqual(["repeat", "city"]);
});

test("a size limit is reported when async items reach maxErrors", async () => {
  const schema = s.array(s.number(s.customAsync(async () => s.issue("no"))), s.maxItems(3));
  const { errors } = await s.validateAsync(schema, wrong(50), { maxErrors: 5 });
  expect(s.entries(errors).map(([, { code }]) => code)).toEqual([
    "max-items",
    "too-many-errors",
    "no",
    "no",
    "no",
    "no",
  ]);
});
