import * as s from "saywhy";
import { toJsonSchema } from "saywhy/json-schema";
import { describe, expect, test } from "vitest";
import { codes, failing } from "../support/issues.js";

describe("derived objects", () => {
  const shape = { name: s.string(), password: s.string(), repeat: s.string(), role: s.optional(s.string(), "user") };
  const SignUp = s.object(shape, s.same("repeat", "password"), s.unknownKeys("strip"));
  const differing = { password: "a", repeat: "b", extra: 1 };

  test("keep the rules whose fields remain", () => {
    for (const schema of [s.pick(SignUp, ["password", "repeat"]), s.omit(SignUp, ["name"]), s.partial(SignUp)]) {
      expect(codes(schema, differing)).toEqual({ repeat: ["same"] });
    }
    const extended = s.extend(SignUp, { age: s.number(), password: s.string(s.minLength(2)) });
    expect(codes(extended, { ...differing, name: "" })).toEqual({
      age: ["required"],
      password: ["min-length"],
      repeat: ["same"],
    });
  });

  test("never drop a rule in silence", () => {
    const withCustom = s.object(shape, failing("x"));
    expect(() => s.omit(SignUp, ["repeat"])).toThrow('omit cannot keep the rule "same"');
    expect(() => s.pick(withCustom, ["name"])).toThrow("dropRules");
    expect(() => s.partial(withCustom)).toThrow("dropRules");
    expect(() => s.extend(withCustom, { name: s.number() })).toThrow("dropRules");
    expect(() => s.pick(SignUp, ["nope"])).toThrow("not a field");
    expect(s.parse(s.pick(SignUp, ["name"], { dropRules: true }), { name: "a", extra: 1 })).toEqual({ name: "a" });
  });

  test("partial adds no defaults, and runs a fields rule when its fields are there", () => {
    const schema = s.partial(
      s.object(
        shape,
        s.fields(["name"], ({ name }) => s.issue(name.toUpperCase())),
      ),
    );
    expect(s.parse(schema, {})).toStrictEqual({});
    expect(codes(schema, { name: "x" })).toEqual({ name: ["X"] });
  });
});

describe("partial and the rules across fields", () => {
  const any = s.optional(s.unknown());
  const patch = (rule) => s.partial(s.object({ a: any, b: any, c: any }, rule));

  test.each([
    ["requiredUnless", s.requiredUnless("a", "b", 1), [{ a: "" }, { b: 1 }], [{ b: 2 }]],
    ["prohibitedUnless", s.prohibitedUnless("a", "b", 1), [{ a: 1 }], [{ a: 1, b: 2 }]],
    ["requiredIf", s.requiredIf("a", "b", [undefined, 1]), [{ a: 1, b: 1 }], [{ b: 1 }]],
    ["requiredWith", s.requiredWith("a", ["b", "c"]), [{ b: "" }], [{ b: 1 }]],
    ["requiredWithout", s.requiredWithout("a", ["b", "c"]), [{ b: 1 }, { a: 1, b: "" }], [{ b: "" }]],
    ["requiredWithoutAll", s.requiredWithoutAll("a", ["b", "c"]), [{ b: "" }], [{ b: "", c: "" }]],
    ["inField", s.inField("a", "b"), [{ a: 1 }], [{ a: 1, b: [2] }]],
    ["same", s.same("a", "b"), [], [{ b: 1 }]],
    ["fields", s.fields(["a", "b"], ({ a, b }) => (a || b ? undefined : s.issue("x"))), [{ c: 1 }], [{ b: "" }]],
  ])("%s goes by the fields that were sent", (_, rule, good, bad) => {
    for (const schema of [patch(rule), s.partial(patch(rule))]) {
      for (const input of [{}, ...good]) expect(s.parse(schema, input)).toStrictEqual(input);
      for (const input of bad) expect(codes(schema, input)).toEqual({ a: [expect.any(String)] });
    }
  });

  test("JSON Schema does not describe the stricter rule", () => {
    expect(() => toJsonSchema(patch(s.requiredWithout("a", "b")))).toThrow("partial-required-without");
  });
});

describe("checked values", () => {
  const Order = s.checked(s.object({ lines: s.array(s.unknown()), at: s.date(), tags: s.set(s.string()) }), "Order");
  const input = () => ({ lines: [{ n: 1 }], at: new Date(0), tags: new Set(["a"]) });

  test("are frozen all the way down, and the input is not", () => {
    const given = input();
    for (const value of [s.parse(Order, given), s.trusted(Order, given)]) {
      expect(value).toEqual(input());
      for (const change of [
        () => (value.lines[0].n = 2),
        () => value.lines.push(1),
        () => value.at.setTime(1),
        () => value.tags.clear(),
      ]) {
        expect(change).toThrow(TypeError);
      }
    }
    expect(Object.isFrozen(given.lines[0])).toBe(false);
  });

  test("unwrap gives a mutable copy", () => {
    const value = s.parse(Order, input());
    const copy = s.unwrap(value);
    copy.lines[0].n = 2;
    copy.tags.clear();
    expect([value, copy.tags.size]).toEqual([input(), 0]);
  });

  test("may be cyclic", () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const value = s.parse(s.checked(s.unknown(), "Any"), cyclic);
    expect(value.self).toBe(value);
  });
});
