import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { expect, test, vi } from "vitest";
import { codes } from "../support/issues.js";

const maybe = s.optional(s.number());

test("includes never matches what is left of an unusable item", () => {
  const Row = s.object({ a: s.number(), b: maybe });
  for (const [list, from] of [
    [s.array, Array.from],
    [s.set, (items) => new Set(items)],
  ]) {
    const schema = list(Row, s.includes({ a: 1 }));
    expect(codes(schema, from([{ a: 1, b: "x" }]))).toEqual({ "": ["includes"], "0.b": ["type"] });
    expect(codes(schema, from(["x", "y", { a: 1 }]))).toEqual({ 0: ["type"], 1: ["type"] });
    expect(codes(list(maybe, s.includes(undefined)), from(["x"]))).toEqual({ "": ["includes"], 0: ["type"] });
  }
});

test("includes does not ask for an item that may be there", () => {
  const name = s.string(s.minLength(3));
  for (const item of [name, s.checked(name, "Name"), s.transform(name, String)]) {
    expect(codes(s.array(item, s.includes("ab")), ["ab"])).toEqual({ 0: ["min-length"] });
  }
  expect(() => s.is(s.string(s.includes("ab")), "abc")).toThrow("contains");
});

test("a rule that always runs gets the unusable parts of sets and maps as undefined", () => {
  const check = vi.fn();
  const shape = { set: s.set(s.number()), map: s.map(s.string(), s.number()) };
  s.validate(s.object(shape, s.custom(check, { when: "always" })), {
    set: new Set([1, "x", "y"]),
    map: new Map().set("a", "x").set(1, 1),
  });
  expect(check.mock.calls[0][0]).toEqual({ set: new Set([1, undefined]), map: new Map([["a", undefined]]) });
});

test("a set's items keep their positions when cleaning makes two of them one", () => {
  const schema = s.set(
    s.string(s.trim()),
    s.itemCount(4),
    s.unique((text) => text.length),
  );
  const { errors } = s.validate(schema, new Set(["a", " a", 1, 2, "b"]));
  expect(errors.errors).toEqual([{ code: "unique", params: { positions: [1, 5] } }]);
});

test("a tuple leaves out undefined items at its end", async () => {
  const Pair = s.tuple([s.number(), maybe]);
  for (const schema of [Pair, compile(Pair)]) {
    expect([[1], [1, undefined], [1, 2]].map((input) => s.parse(schema, input))).toStrictEqual([[1], [1], [1, 2]]);
  }
  expect(s.parse(s.tuple([maybe, s.optional(s.number(), 2), maybe]), [])).toStrictEqual([undefined, 2]);
  const waiting = s.nullable(
    maybe,
    s.customAsync(async () => {}),
  );
  expect(await s.parseAsync(s.tuple([waiting, waiting]), [1])).toStrictEqual([1]);
  const Full = s.tuple([maybe, maybe], s.minItems(2));
  expect([codes(Full, [1]), codes(Full, [1, "x"])]).toEqual([{ "": ["min-items"] }, { 1: ["type"] }]);
});
