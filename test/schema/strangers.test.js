import { runInNewContext } from "node:vm";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";
import { codes } from "../support/issues.js";

/** Wraps a collection as Vue's `reactive` does: its methods work, but the built-in ones refuse it. */
const reactive = (collection) =>
  new Proxy(collection, {
    get: (target, key) => (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
  });
const [Numbers, Counts] = [s.set(s.number(), s.maxItems(1)), s.map(s.string(), s.number())];

test.each([
  ["behind a proxy", reactive(new Set([1, "x"])), reactive(new Map([["a", 1]]))],
  ["from another realm", ...runInNewContext('[new Set([1, "x"]), new Map([["a", 1]])]')],
])("a Set or Map %s is as the plain one", (_, set, map) => {
  expect(codes(Numbers, set)).toEqual({ "": ["max-items"], 1: ["type"] });
  expect(s.parse(Counts, map)).toEqual(new Map([["a", 1]]));
  expect(s.issue("x", { set }).params.set).toEqual([1, "x"]);
  expect(() => s.parse(s.checked(s.unknown(), "Any"), set).add(2)).toThrow("cannot be changed");
});

test("a Date from another realm is as the plain one", () => {
  const date = runInNewContext("new Date(0)");
  const instant = { kind: "instant", value: "1970-01-01T00:00:00.000Z" };
  expect(s.issue("x", { date }).params.date).toEqual(instant);
  expect(s.validate(s.string(), date, { includeValues: true }).errors.errors[0].params.value).toEqual(instant);
  expect(s.is(s.date(s.equals(date)), new Date(0))).toBe(true);
});

test("what only looks like a Set, Map or Date has the wrong type", () => {
  for (const [schema, Class] of [
    [Numbers, Set],
    [Counts, Map],
    [s.date(), Date],
  ]) {
    for (const fake of [
      Object.create(Class.prototype),
      { [Symbol.toStringTag]: Class.name, size: 0 },
      new Proxy(new Class(), {}),
    ]) {
      expect(codes(schema, fake)).toEqual({ "": ["type"] });
    }
  }
});

test.each([
  ["Zod", z.object({})],
  ["Valibot", v.object({})],
])("a schema of %s that was not adopted is named as the mistake", async (_, foreign) => {
  for (const use of [
    () => s.validate(foreign, {}),
    () => s.is(foreign, {}),
    () => s.withMessages(foreign, () => ""),
    () => compile(foreign),
    () => s.object({ foreign }),
    () => s.array(foreign),
    () => s.optional(foreign),
    () => s.union([foreign]),
    () => s.variant("is", [foreign]),
    () =>
      s.validate(
        s.lazy(() => foreign),
        {},
      ),
  ]) {
    expect(use).toThrow("another library's needs adopt()");
  }
  for (const derive of [s.partial, s.pick, s.omit, s.extend])
    expect(() => derive(foreign, [])).toThrow("its own library");
  await expect(s.validateAsync(foreign, {})).rejects.toThrow("adopt()");
});

test("a rule is never a default", () => {
  for (const rule of [s.unknownKeys("strip"), s.bail(), s.notBlank(), s.custom(() => {}), s.same("a", "b")]) {
    expect(() => s.optional(s.unknown(), rule)).toThrow("takes a default, not rules");
  }
  expect(() => s.parse(s.optional(s.unknown(), s.email), undefined)).toThrow("takes a default, not rules");
  const person = { name: "secret", role: "custom", params: {}, test: true };
  expect(s.parse(s.optional(s.unknown(), person), undefined)).toEqual(person);
});

test("a time zone that does not exist is a mistake", () => {
  expect(() => s.validate(s.date(s.past()), new Date(0), { timeZone: "Mars/Olympus" })).toThrow(
    "timeZone needs a zone",
  );
});
