import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { describe, expect, test } from "vitest";
import { codesOf } from "../support/issues.js";

const Nested = s.union([s.number(), s.array(s.lazy(() => Nested))]);
const holder = (...rules) => s.object({ xs: Nested }, ...rules);
const landing = (path, code) => s.custom(() => s.errorAt(path, s.issue(code)), { when: "always" });

describe.each([
  ["plain", s.validate],
  ["compiled", (schema, input) => s.validate(compile(schema), input)],
  [
    "async",
    (schema, input) =>
      s.validateAsync(
        s.nullable(
          schema,
          s.customAsync(() => {}),
        ),
        input,
      ),
  ],
])("a union's options share nothing: %s", (_, validate) => {
  test.each([
    ["a transform", s.transform(holder(), ({ xs }) => xs.pop(), s.equals(0))],
    ["a transform, deep down", s.transform(holder(), ({ xs }) => xs[0].pop(), s.equals(0))],
    ["a conversion", s.convert(holder(), ({ xs }) => s.validate(s.string(), xs.pop()))],
    ["a custom rule", holder(s.custom(({ xs }) => xs.reverse() && s.issue("no")))],
    ["a defined rule", holder(s.defineRule("no", {}, ({ xs }) => !xs.reverse()))],
  ])("not a value that %s changes", async (_, first) => {
    expect((await validate(s.union([first, holder()]), { xs: [[1], 2, 3] })).value).toEqual({ xs: [[1], 2, 3] });
  });

  test("not an instance that a transform made", async () => {
    class Box {
      items = [1];
    }
    const boxed = s.union([s.transform(s.union([s.number()]), () => new Box())]);
    const emptying = s.transform(s.object({ boxed }), (value) => value.boxed.items.pop(), s.equals(0));
    expect((await validate(s.union([emptying, s.object({ boxed })]), { boxed: 1 })).value.boxed.items).toEqual([1]);
  });

  test("not the errors that a rule adds", async () => {
    const schema = s.union([holder(landing("xs.0.0", "added")), holder()]);
    expect(codesOf(await validate(schema, { xs: [["x"]] }))).toEqual({ "xs.0.0": ["type"] });
  });

  test("not the errors of an object that the input holds twice", async () => {
    const twice = { xs: [["x"]] };
    const schema = s.nullable(s.union([s.array(holder())]), landing("0.xs.0.0", "added"));
    expect(codesOf(await validate(schema, [twice, twice]))).toEqual({
      "0.xs.0.0": ["type", "added"],
      "1.xs.0.0": ["type"],
    });
  });
});

test.each([
  ["a record's value", s.record(s.string(), s.unknown())],
  ["an unknown value", s.unknown()],
  ["a kept key", s.object({}, s.unknownKeys("keep"))],
])("each result has its own default, also as %s", (_, inner) => {
  const schema = s.optional(inner, { tags: [], seen: new Set() });
  for (const each of [schema, compile(schema)]) {
    const first = s.parse(each, undefined);
    first.tags.push(1);
    first.seen.add(1);
    expect(s.parse(each, undefined)).toEqual({ tags: [], seen: new Set() });
  }
});
