import { type } from "arktype";
import * as s from "saywhy";
import { fromStandard } from "saywhy/interop";
import { expect, test } from "vitest";
import { brief, localizer } from "./support.js";

const t = localizer.for("de");

test("another library keeps its messages, and a missing field is required", () => {
  const issues = [
    { message: "Too short", path: ["name"] },
    { message: "Missing", path: ["age"] },
  ];
  const tree = fromStandard(issues, { name: "x" });
  expect(brief(tree)).toEqual({ name: ["custom"], age: ["required"] });
  expect(s.flatten(tree, t).name).toEqual(["Too short"]);
});

test("ArkType's errors get our codes", () => {
  const input = { name: "x", tags: [1] };
  const { issues } = type({ name: "string > 2", age: "number", tags: "string[]" })["~standard"].validate(input);
  expect(brief(fromStandard(issues, input))).toEqual({
    name: ['min-length {"min":3}'],
    age: ["required"],
    "tags.0": ['type {"expected":"string"}'],
  });
});

test("a message that quotes the value is left out", () => {
  const input = { a: "sample-secret", b: 1, c: "a", list: [0] };
  const issues = [
    { message: "sample-secret is no address", path: [{ key: "a" }] },
    { message: "Needs 10", path: ["b"] },
    { message: 'Not "a"', path: ["c"] },
    { message: "must be text (was 0)", path: ["list", "0"] },
  ];
  const invalid = [t(s.issue("invalid"), [])];
  expect(s.flatten(fromStandard(issues, input), t)).toEqual({
    a: invalid,
    b: ["Needs 10"],
    c: invalid,
    "list.0": ["must be text"],
  });
});

test("our own issues can be worded again in another language", () => {
  const schema = s.object({
    a: s.string(s.minLength(5, { code: "short" })),
    b: s.literal(true),
    c: s.string(s.email()),
  });
  const input = { a: "", b: false, c: "" };
  const wanted = s.flatten(s.validate(schema, input).errors, t);
  expect(s.flatten(fromStandard(schema["~standard"].validate(input).issues), t)).toEqual(wanted);
  const polish = s.withMessages(schema, localizer.for("pl"))["~standard"].validate(input);
  expect(s.flatten(fromStandard(polish.issues), t).c).toEqual(wanted.c);
});
