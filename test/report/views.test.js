import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { expect, test } from "vitest";
import { codes, codesIn } from "../support/issues.js";

const t = createLocalizer().for("en");
const REQUIRED = "Fill in this field.";

test("a list's own error stands beside its item's", () => {
  const text = s.string(s.minLength(5), s.maxLength(10));
  const distinct = s.custom((rows) =>
    new Set(rows.map((row) => row.value1)).size < rows.length ? s.issue("repeats") : undefined,
  );
  const schemaWith = (...rules) =>
    s.object({ value: text, a: s.array(s.object({ value1: text, value2: text }), ...rules) });
  const input = {
    value: "valid",
    a: [
      { value1: "non unique", value2: "a value 2" },
      { value1: "non unique", value2: "b value 2 too long" },
      { value1: "unique-ish", value2: "c value 2" },
    ],
  };
  expect(codes(schemaWith(distinct), input)).toEqual({ a: ["repeats"], "a.1.value2": ["max-length"] });
  const pointing = s.custom(() => s.errorAt([1, "value2"], s.issue("odd")));
  expect(codes(schemaWith(distinct, pointing), input)).toEqual({ a: ["repeats"], "a.1.value2": ["max-length", "odd"] });
});

test("own messages win, in the order of their rules", () => {
  const message = ({ min }, { code, path, locale, label }) => `${min} ${code} ${path} ${locale} ${label}`;
  const schema = s.object({
    myList: s.array(s.number(), s.minItems(4, { message }), s.maxItems(2, { message: "text" })),
  });
  const { errors } = s.validate(schema, { myList: [1, 2, 3] });
  const expected = ["4 min-items myList en My list", "text"];
  for (const translator of [t, () => "unused"]) {
    expect(s.flatten(errors, translator).myList).toEqual(expected);
    expect(s.localize(errors, translator)).toEqual({ errors: [], properties: { myList: { errors: expected } } });
    expect(s.toProblem(errors, translator).errors.map(({ detail }) => detail)).toEqual(expected);
    expect(s.formatText(errors, translator, { oneLine: true })).toBe(`myList: ${expected[0]}; myList: text`);
  }
});

test("every key is an ordinary key, apart in every view", () => {
  const keys = ["__proto__", "constructor", "toString", "errors", "a.b", "0", ""];
  const shape = Object.fromEntries([...keys.map((key) => [key, s.string()]), ["a", s.object({ b: s.string() })]]);
  const { errors } = s.validate(s.object(shape), { a: {} });
  const names = ['["0"]', "__proto__", "constructor", "toString", "errors", '["a.b"]', '[""]', "a.b"];
  expect(Object.entries(s.flatten(errors, t))).toEqual(names.map((name) => [name, [REQUIRED]]));
  expect(s.formatText(errors, t).split("\n")).toEqual(names.map((name) => `${name}: ${REQUIRED}`));
  expect(Object.keys(JSON.parse(JSON.stringify(s.localize(errors, t))).properties)).toHaveLength(8);
  expect(new Set(s.toProblem(errors, t).errors.map(({ pointer }) => pointer)).size).toBe(8);
  expect(Object.getPrototypeOf(errors.properties)).toBe(Object.prototype);
  expect({}.errors).toBeUndefined();
});

test("flatten writes three styles, keeps issues without a translator, and loses none to a shared pointer", () => {
  const found = s.issue("required");
  const tree = s.merge(s.errorAt([], found), s.errorAt(["m", 0], found), s.errorAt(["m", "0"], found));
  expect(s.flatten(tree)).toEqual({ "": [found], "m.0": [found], 'm["0"]': [found] });
  expect(Object.keys(s.flatten(tree, t, { style: "brackets" }))).toEqual(["", 'm["0"]', "m[0]"]);
  expect(s.flatten(tree, t, { style: "pointer" })).toEqual({ "": [REQUIRED], "/m/0": [REQUIRED, REQUIRED] });
});

test("a translator may keep the paths that it is given", () => {
  const paths = [];
  s.flatten(
    s.merge(s.errorAt(["a", 1], s.issue("x")), s.errorAt(["b"], s.issue("x"))),
    (_, path) => `${paths.push(path)}`,
  );
  expect(paths).toEqual([["a", 1], ["b"]]);
});

test("toProblem follows RFC 9457", () => {
  const tree = s.errorAt(["a b#", 1, "\ud800"], s.issue("required"));
  expect(s.toProblem(tree, t)).toEqual({
    type: "urn:saywhy:problem:validation",
    title: "Some of the information needs correcting",
    status: 422,
    version: 1,
    errors: [
      {
        path: ["a b#", 1, "\ud800"],
        code: "required",
        params: {},
        message: REQUIRED,
        detail: REQUIRED,
        pointer: "#/a%20b%23/1/%EF%BF%BD",
      },
    ],
  });
  expect(s.toProblem(tree, t, { status: 413 })).toMatchObject({ status: 413, title: "The request is too large" });
});

test("formatText escapes what a terminal would obey", () => {
  const tree = s.errorAt(["a\u001b[2J\nb"], s.issue("x", {}, { message: "one\r\u202etwo\u009b" }));
  expect(s.formatText(tree, t)).toBe(String.raw`["a\u001b[2J\nb"]: one\r\u202etwo\u009b`);
});

test("a submitted secret is in no tree, view or exception", () => {
  const schema = s.object({ email: s.string(), password: s.string(s.minLength(20)) });
  const input = { password: "sample-secret" };
  const { errors } = s.validate(schema, input);
  const thrown = (() => {
    try {
      s.parse(schema, input);
    } catch (error) {
      return error;
    }
  })();
  expect(thrown).toBeInstanceOf(s.ValidationError);
  expect(thrown.message).toBe('email: required; password: min-length {"min":20}');
  expect(codesIn(thrown.errors)).toEqual({ email: ["required"], password: ["min-length"] });
  const views = [s.localize, s.flatten, s.serialize, s.toProblem, s.formatText].map((view) => view(errors, t));
  expect(JSON.stringify([errors, views, thrown, thrown.stack, schema["~standard"].validate(input)])).not.toContain(
    "sample-secret",
  );
});

test("a ValidationError's message stays short", () => {
  const { errors } = s.validate(s.array(s.string()), Array(500).fill(1));
  expect(new s.ValidationError(errors).message).toMatch(/^0: type .*; 9: type \S+; and 490 more$/);
});
