import * as s from "saywhy";
import { expect, test } from "vitest";

test("params are JSON from birth", () => {
  const cyclic = [1];
  cyclic.push(cyclic);
  const { params } = s.issue("x", {
    big: 9007199254740993n,
    when: new Date("2030-03-01T10:00:00Z"),
    never: new Date(Number.NaN),
    cause: new Error("boom"),
    cyclic,
    odd: [Number.NaN, -0, undefined, () => 1, Symbol("s")],
    size: { kind: "bytes", value: 5, extra: 1 },
    notKinded: { kind: "bytes", value: "5" },
    absent: undefined,
  });
  expect(params).toStrictEqual({
    big: { kind: "bigint", value: "9007199254740993" },
    when: { kind: "instant", value: "2030-03-01T10:00:00.000Z" },
    never: null,
    cause: "boom",
    cyclic: [1, null],
    odd: ["NaN", 0, null, null, null],
    size: { kind: "bytes", value: 5 },
    notKinded: '{"kind":"bytes","value":"5"}',
  });
  expect(JSON.parse(JSON.stringify(params))).toStrictEqual(params);
});

test("a bigint limit keeps every digit on the wire", () => {
  const { errors } = s.validate(s.bigint(s.max(9007199254740993n)), 9007199254740994n);
  expect(JSON.stringify(s.serialize(errors))).toContain('{"max":{"kind":"bigint","value":"9007199254740993"}}');
});

test("an issue with a message function is still a plain object", () => {
  const { errors } = s.validate(s.object({ a: s.number(s.min(1, { message: () => "More" })) }), { a: 0 });
  expect(structuredClone(errors)).toStrictEqual(errors);
  expect(Reflect.ownKeys(s.at(errors, "a")[0])).toEqual(["code", "params"]);
  expect(s.flatten(errors, () => "unused")).toEqual({ a: ["More"] });
});

test("a rule's constant issue is made once, and cannot be changed", () => {
  const schema = s.oneOf(["a"]);
  const [first, second] = [1, 2].map((input) => s.validate(schema, input).errors.errors[0]);
  expect(first).toBe(second);
  expect(() => first.params.options.push("b")).toThrow(TypeError);
});

test("hasCode tells an issue's code", () => {
  expect(["min", "max"].map((code) => s.hasCode(s.issue("min"), code))).toEqual([true, false]);
});
