import { setTimeout as sleep } from "node:timers/promises";
import * as s from "saywhy";
import { compile } from "saywhy/compile";
import { json, validateForm, validateFormAsync, validateText } from "saywhy/input";
import { describe, expect, test, vi } from "vitest";
import { codes, codesOf } from "../support/issues.js";

const Meta = s.object({ title: s.string(), tags: s.array(s.string()) });
const readMeta = (text) => validateText(Meta, text, json);
const post = (attempt, ...rules) =>
  s.object({ meta: s.convert(s.string(s.minLength(2)), attempt, ...rules), id: s.number() });
const GOOD = '{"title":"a","tags":[]}';
const BAD = '{"tags":[1]}';
const FOUND = { "meta.title": ["required"], "meta.tags.0": ["type"], id: ["required"] };

describe.each([
  ["plain", (schema) => schema],
  ["compiled", compile],
])("%s", (_, prepare) => {
  test("it gives the function's value, or its errors at that place", () => {
    const Post = prepare(post(readMeta));
    expect(s.parse(Post, { meta: GOOD, id: 1 })).toEqual({ meta: { title: "a", tags: [] }, id: 1 });
    expect(Object.entries(codes(Post, { meta: BAD }))).toEqual(Object.entries(FOUND));
    expect(codes(Post, { meta: "{{", id: 1 })).toEqual({ meta: ["malformed"] });
  });

  test("the function gets only a valid value, and later rules only a converted one", () => {
    const [attempt, rule] = [vi.fn(readMeta), vi.fn()];
    const Post = prepare(post(attempt, s.custom(rule)));
    expect(codes(Post, { meta: "1", id: 1 })).toEqual({ meta: ["min-length"] });
    s.validate(Post, { meta: BAD, id: 1 });
    s.validate(Post, { meta: GOOD, id: 1 }, { context: 7 });
    expect(attempt.mock.calls.map(([text]) => text)).toEqual([BAD, GOOD]);
    expect(attempt.mock.lastCall[1]).toMatchObject({ context: 7, path: ["meta"] });
    expect(rule.mock.calls.map(([value]) => value)).toEqual([JSON.parse(GOOD)]);
  });

  test.each([
    ["an async function", async (text) => readMeta(text)],
    ["a function that returns a promise", (text) => sleep(0).then(() => readMeta(text))],
  ])("%s needs validateAsync", async (_, attempt) => {
    const Post = prepare(post(attempt));
    for (let round = 0; round < 2; round++) {
      expect(Object.entries(codesOf(await s.validateAsync(Post, { meta: BAD })))).toEqual(Object.entries(FOUND));
      expect((await Post["~standard"].validate({ meta: GOOD, id: 1 })).value.meta.title).toBe("a");
      expect(() => s.validate(Post, { meta: GOOD })).toThrow("need validateAsync");
    }
  });
});

test("a sync function keeps Standard Schema sync, and may read a key", async () => {
  expect(post(readMeta)["~standard"].validate({ meta: GOOD, id: 1 }).value.id).toBe(1);
  const key = s.convert(s.string(), (text) => ({ ok: true, value: text.trim() }));
  expect(await s.parseAsync(s.record(key, s.number(s.customAsync(() => {}))), { " a": 1 })).toEqual({ a: 1 });
});

test("in a form, the field is read for the schema inside", async () => {
  expect(validateForm(post(readMeta), { meta: GOOD, id: "3" }).value).toEqual({ meta: JSON.parse(GOOD), id: 3 });
  const half = s.convert(s.number(), async (n) => s.validate(s.number(s.integer()), n / 2));
  const Form = s.object({ a: half, b: half });
  expect(codesOf(await validateFormAsync(Form, { a: "4", b: "3" }))).toEqual({ b: ["integer"] });
});

test("a union goes on to its next option, also after waiting", async () => {
  const Either = s.array(s.union([s.convert(s.string(), (text) => Promise.resolve(readMeta(text))), s.string()]));
  expect(await s.parseAsync(Either, [BAD, GOOD])).toEqual([BAD, JSON.parse(GOOD)]);
});

test("its errors count towards maxErrors, and obey firstErrorOnly", () => {
  const many = s.convert(s.unknown(), (items) => s.validate(s.array(s.number(s.min(1), s.positive())), items));
  expect(codes(many, [0, 0], { maxErrors: 3 })).toEqual({
    "": ["too-many-errors"],
    0: ["min", "positive"],
    1: ["min"],
  });
  expect(codes(many, [0], { firstErrorOnly: true })).toEqual({ 0: ["min"] });
});

test("promises keep to concurrency", async () => {
  let [running, most] = [0, 0];
  const slow = (value) => {
    most = Math.max(most, ++running);
    return sleep(0).then(() => ({ ok: running-- > 0, value }));
  };
  await s.parseAsync(s.array(s.convert(s.number(), slow)), Array(30).fill(1), { concurrency: 3 });
  expect(most).toBe(3);
});

test("an exception passes through, and what is no result is a mistake", async () => {
  await expect(
    s.validateAsync(
      s.convert(s.number(), () => Promise.reject("down")),
      1,
    ),
  ).rejects.toBe("down");
  for (const returned of [undefined, 5, { ok: false }, { ok: false, errors: s.merge() }]) {
    expect(() =>
      s.validate(
        s.convert(s.number(), () => returned),
        1,
      ),
    ).toThrow("a conversion must return");
  }
});
