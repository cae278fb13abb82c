import { runInNewContext } from "node:vm";
import * as s from "saywhy";
import { toJsonSchema } from "saywhy/json-schema";
import { expect, test } from "vitest";
import { issuesOf, passes } from "./support.js";

const maybe = s.optional(s.number());
const needsA = (code) => s.fields(["a", "b"], ({ a }) => (a === undefined ? s.issue(code) : undefined));

test.each(["a-if", "required-if", "a-unless", "required-without", "in-field"])(
  "partial() does not take a user's rule called %s for a built-in one",
  (name) => {
    const verdicts = (rule) => {
      const Patch = s.partial(s.object({ a: maybe, b: maybe }, rule));
      return [{}, { a: 1 }, { b: 1 }].map((input) => s.is(Patch, input));
    };
    expect(verdicts({ ...needsA(name), name })).toEqual(verdicts(needsA("mine")));
    expect(verdicts({ ...s.same("a", "b", { code: name }), name })).toEqual([true, false, false]);
  },
);

test.each(["trim", "min", "bail", "secret", "not-blank"])(
  "a user's rule called %s is only a user's rule",
  async (name) => {
    const schema = s.array(s.number(), { ...s.custom(() => s.issue("mine")), name });
    expect(await passes(schema, [])).toBe(false);
    expect(() => toJsonSchema(schema)).toThrow(`cannot express the rule ${name}`);
  },
);

test("a rule written as a plain object works", async () => {
  const note = { name: "description", params: { text: "Age" } };
  const even = { name: "even", issue: s.issue("even"), test: (value) => value % 2 === 0 };
  const schema = s.object({ a: s.number(note, even), b: maybe }, note, s.unknownKeys("strip"));
  expect(await issuesOf(s.pick(schema, ["a"]), { a: 1, c: 1 })).toEqual([["a", { code: "even", params: {} }]]);
});

test.each(["secret", "wording", "unknown-keys"])("a plain object called %s is no setting", (name) => {
  const named = { name, params: { mode: "strip", required: { code: "mine" } } };
  expect(s.parse(s.optional(s.unknown(), named), undefined)).toEqual(named);
  const { errors } = s.validate(s.object({ a: s.string(named) }, named), { b: 1 });
  expect(s.flatten(errors, ({ code }) => code)).toEqual({ a: ["required"], b: ["unknown-key"] });
});

test("defineRule refuses a test that has to be waited for", () => {
  expect(() => s.defineRule("free", {}, async () => false)).toThrow("customAsync");
  const schema = s.string(s.defineRule("free", {}, () => Promise.resolve(false)));
  expect(() => s.validate(schema, "a")).toThrow("customAsync");
  expect(s.is(s.string(s.defineRule("a", {}, (text) => text.match(/a/))), "a")).toBe(true);
});

/** As Vue's `reactive` does, it answers for a collection without being one. */
const proxied = (target) =>
  new Proxy(target, {
    get: (_, key) => (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
  });

test.each([
  [new Date(5), runInNewContext("new Date(5)"), runInNewContext("new Date(6)")],
  [new Set([1]), runInNewContext("new Set([1])"), runInNewContext("new Set([2])")],
  [new Set([1]), proxied(new Set([1])), proxied(new Set([2]))],
  [new Map([[1, 2]]), proxied(new Map([[1, 2]])), proxied(new Map([[1, 3]]))],
])("a value from another realm or behind a proxy is compared as the plain one: %#", (plain, same, other) => {
  const verdicts = (rule, value) => [
    s.is(s.unknown(s.equals(rule)), value),
    s.is(s.unknown(s.notOneOf([rule])), value),
  ];
  expect([verdicts(plain, same), verdicts(same, plain), verdicts(plain, other)]).toEqual([
    [true, false],
    [true, false],
    [false, true],
  ]);
});

test("an empty collection behind a proxy is not filled in", () => {
  expect(s.is(s.object({ a: s.unknown() }, s.prohibited("a")), { a: proxied(new Set()) })).toBe(true);
});
