import fc from "fast-check";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { afterEach, expect, test, vi } from "vitest";
import { seeded } from "../support/arbitraries.js";
import { codes, comparable } from "../support/issues.js";
import { ASYNC, SYNC, schemaAndInputs } from "../support/schemas.js";

afterEach(() => vi.unstubAllGlobals());

const options = fc.record(
  {
    unknownKeys: fc.constantFrom("strip", "keep", "reject"),
    firstErrorOnly: fc.boolean(),
    includeValues: fc.boolean(),
    maxErrors: fc.integer({ min: 1, max: 6 }),
    maxDepth: fc.integer({ min: 1, max: 4 }),
  },
  { requiredKeys: [] },
);

test.each([
  ["sync", SYNC],
  ["async", ASYNC],
])("a compiled schema gives the same value and the same tree: %s rules", async (_, kit) => {
  const verdicts = { true: 0, false: 0 };
  await fc.assert(
    fc.asyncProperty(schemaAndInputs, options, async ({ build, inputs }, given) => {
      const schema = build(kit);
      for (const input of inputs) {
        for (const each of [undefined, given]) {
          const expected = await s.validateAsync(schema, input, each);
          expect(comparable(await s.validateAsync(compile(schema), input, each))).toEqual(comparable(expected));
          verdicts[expected.ok]++;
        }
      }
    }),
    seeded(600),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test("a schema too wide for one function gives the same results", () => {
  const padding = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`pad${index}`, s.optional(s.number())]));
  fc.assert(
    fc.property(schemaAndInputs, options, ({ build, inputs }, given) => {
      const schema = s.object({ first: build(SYNC), ...padding, last: s.array(build(SYNC)) });
      const input = { first: inputs[0], last: inputs };
      expect(comparable(s.validate(compile(schema), input, given))).toEqual(
        comparable(s.validate(schema, input, given)),
      );
    }),
    seeded(200),
  );
});

test("keys and params never reach the generated source", () => {
  const sources = [];
  vi.stubGlobal(
    "Function",
    new Proxy(Function, { construct: (Real, parts) => sources.push(parts.join()) && new Real(...parts) }),
  );
  const marker = '"];throw marker;//';
  const schema = compile(
    s.object({ [marker]: s.oneOf([marker]), marker: s.array(s.string(s.pattern(/marker/, { message: marker }))) }),
  );
  expect(s.is(schema, { [marker]: marker, marker: ["marker"] })).toBe(true);
  expect(sources.join()).toContain("Array.isArray");
  expect(sources.join()).not.toContain("marker");
});

test("inherited keys do not count, even on a polluted prototype", () => {
  const schema = compile(s.object({ polluted: s.boolean() }));
  Object.prototype.polluted = true;
  const found = codes(schema, {});
  delete Object.prototype.polluted;
  expect(found).toEqual({ polluted: ["required"] });
  expect(codes(schema, Object.create({ polluted: true }))).toEqual({ polluted: ["required"] });
});

test.each([3, 20])("a proxy that answers every key has none of %i fields", (count) => {
  const schema = s.object(Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, s.string()])));
  const answering = new Proxy({ f1: "own" }, { get: (_, key) => (typeof key === "string" ? "x" : undefined) });
  expect(Object.keys(codes(compile(schema), answering))).toHaveLength(count - 1);
});

test("a rule does not run where the ordinary runner has stopped", () => {
  const hasId = s.defineRule("id", {}, (text) => "id" in JSON.parse(text));
  const schema = compile(s.object({ a: s.string(s.json(), hasId), b: s.string(s.json(), s.minLength(5), hasId) }));
  expect(codes(schema, { a: "{", b: "{" }, { firstErrorOnly: true })).toEqual({ a: ["json"], b: ["json"] });
  expect(s.is(schema, { a: '{"id":1}', b: "{" })).toBe(false);
});

test("recursive, tagged and keyed schemas are compiled through", () => {
  const Node = s.variant("is", [
    s.object({ is: s.literal("leaf"), tags: s.set(s.object({})), byId: s.map(s.string(), s.array(s.number())) }),
    s.object({ is: s.literal("branch"), children: s.array(s.lazy(() => Node)) }),
  ]);
  const input = {
    is: "branch",
    children: [{ is: "leaf", tags: new Set([1]), byId: new Map([["a", ["x"]]]) }, { is: "x" }],
  };
  expect(s.validate(compile(Node), input)).toEqual(s.validate(Node, input));
  expect(Object.keys(codes(Node, input))).toHaveLength(3);
});

test("it keeps what withMessages gave, and stays inspectable", () => {
  const plain = s.object({ a: s.number() });
  const schema = compile(s.withMessages(plain, () => "Worded."));
  expect(schema["~standard"].validate({}).issues[0].message).toBe("Worded.");
  expect(schema.shape).toBe(plain.shape);
  expect(compile(schema)).toBe(schema);
});
