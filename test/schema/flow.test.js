import * as s from "saywhy";
import { createLocalizer } from "saywhy/fluent";
import { expect, test, vi } from "vitest";
import { codes, failing } from "../support/issues.js";

test("all of a scalar's rules run, up to a bail that follows a failure", () => {
  const schema = s.number(s.bail(), s.min(5), s.integer(), s.bail(), failing("last"));
  expect(codes(schema, 1.5)).toEqual({ "": ["min", "integer"] });
  expect(codes(schema, 6)).toEqual({ "": ["last"] });
  expect(codes(schema, "6")).toEqual({ "": ["type"] });
});

test("a bail on a container follows its own rules, not its children", () => {
  const schema = s.array(s.number(s.min(1)), s.maxItems(2), s.bail(), failing("last"));
  expect(codes(schema, [0])).toEqual({ "": ["last"], 0: ["min"] });
  expect(codes(schema, [1, 1, 1])).toEqual({ "": ["max-items"] });
});

test("custom rules run on usable values, on valid ones, or always", () => {
  const seen = vi.fn(() => s.issue("always"));
  const rules = [failing("valid", { when: "valid" }), failing("usable"), s.custom(seen, { when: "always" })];
  const schema = s.array(s.object({ a: s.number(s.min(1)), b: s.string() }), ...rules);
  expect(codes(schema, [{ a: 1, b: "" }])[""]).toEqual(["valid", "usable", "always"]);
  expect(codes(schema, [{ a: 0, b: "", extra: 1 }])[""]).toEqual(["usable", "always"]);
  expect(codes(schema, [{ a: 0, b: 1 }, 5])[""]).toEqual(["always"]);
  expect(seen.mock.lastCall[0]).toEqual([{ a: 0 }, undefined]);
  expect(codes(schema, "no list")[""]).toEqual(["type"]);
});

test("fields runs when the fields it names are usable, and lands on the first", () => {
  const ordered = s.fields(["end", "start"], ({ start, end }) => (end < start ? s.issue("early") : undefined));
  const pointing = s.fields(["start"], () => s.errorAt(["other"], s.issue("here")));
  const schema = s.object({ start: s.number(s.min(5)), end: s.number(), other: s.string() }, ordered, pointing);
  expect(codes(schema, { start: 2, end: 1 })).toEqual({ start: ["min"], end: ["early"], other: ["required", "here"] });
  expect(codes(schema, { end: 1, other: "" })).toEqual({ start: ["required"] });
});

test("a rule that reads its sibling gives three separately translated messages", () => {
  const check = vi.fn((password, { parent }) => [
    password.includes(parent.username) ? s.issue("has-name") : undefined,
    s.issue("password-digit"),
    s.issue("min-length", { min: 12 }),
  ]);
  const schema = s.array(s.object({ username: s.string(s.trim()), password: s.string(s.custom(check)) }));
  const input = [{ username: "ada", password: "ada!" }];
  const { signal } = new AbortController();
  const { errors } = s.validate(schema, input, { context: 7, signal });
  expect(check).toHaveBeenCalledWith("ada!", {
    context: 7,
    parent: input[0],
    root: input,
    path: [0, "password"],
    signal,
  });
  expect(s.flatten(errors, createLocalizer({ messages: { en: "has-name = Leave out your name." } }).for("en"))).toEqual(
    {
      "0.password": ["Leave out your name.", "Include a digit.", "Enter at least 12 characters."],
    },
  );
});

test("a tree that a rule returns is not changed", () => {
  const shared = s.errorAt(["a"], s.issue("x"));
  const schema = s.object(
    { a: s.number() },
    s.custom(() => shared),
    s.custom(() => shared),
  );
  expect(codes(schema, { a: 1 })).toEqual({ a: ["x", "x"] });
  expect(s.entries(shared)).toHaveLength(1);
});

test("an exception in a rule passes through unchanged", async () => {
  const error = new RangeError("mine");
  const fail = () => {
    throw error;
  };
  expect(() => s.validate(s.string(s.custom(fail)), "")).toThrow(error);
  await expect(s.validateAsync(s.array(s.string(s.customAsync(fail))), ["", ""])).rejects.toBe(error);
});

test("a schema's own issues and a custom rule's take wording options", () => {
  const schema = s.object(
    {
      a: s.string(s.wording({ required: { code: "no-a" }, type: { messageId: "a-type", params: { n: 1 } } })),
      b: s.oneOf([1], s.wording({ oneOf: { message: "One." } })),
      c: s.number(failing("x", { code: "y", params: { n: 2 } })),
    },
    s.wording({ unknownKey: { code: "extra" } }),
  );
  expect(s.flatten(s.validate(schema, { b: 2, c: 1, d: 1 }).errors)).toEqual({
    a: [{ code: "no-a", baseCode: "required", params: {} }],
    b: [{ code: "one-of", params: { options: [1] }, message: "One." }],
    c: [{ code: "y", baseCode: "x", params: { n: 2 } }],
    d: [{ code: "extra", baseCode: "unknown-key", params: {} }],
  });
  expect(s.at(s.validate(schema, { a: 1 }).errors, "a")).toEqual([
    { code: "type", messageId: "a-type", params: { expected: "string", n: 1 } },
  ]);
});

test("defineRule gives a user's type the built-in messages, and never an unusable value", () => {
  const atLeast = s.defineRule("min", { min: 5 }, (money) => money.amount.toFixed() >= 5);
  const schema = s.object({ amount: s.number() }, atLeast);
  expect(s.formatText(s.validate(schema, { amount: 1 }).errors, createLocalizer().for("en"))).toBe("Enter 5 or more.");
  expect(codes(schema, {})).toEqual({ amount: ["required"] });
});
