import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import * as s from "saywhy";
import { expect, test, vi } from "vitest";
import { codesOf, failing } from "../support/issues.js";

const codes = async (...call) => codesOf(await s.validateAsync(...call));
const taken = s.customAsync(async (value) => (value === "taken" ? s.issue("taken") : undefined));

test("an async rule under validate throws, whatever the input and however deep it is", () => {
  const Node = s.object({
    next: s.optional(s.lazy(() => s.object({ next: s.optional(Node), name: s.string(taken) }))),
  });
  for (const schema of [s.optional(s.string(taken)), Node])
    expect(() => s.validate(schema, undefined)).toThrow("validateAsync");
});

test("no look-up is made for a value that has failed", async () => {
  const lookUp = vi.fn();
  expect(await codes(s.string(s.notBlank(), s.email(), s.customAsync(lookUp)), "")).toEqual({ "": ["required"] });
  expect(await codes(s.object({ a: s.string(taken) }, s.customAsync(lookUp)), { a: "taken" })).toEqual({
    a: ["taken"],
  });
  expect(lookUp).not.toHaveBeenCalled();
});

test("fields run concurrently, and errors come in schema order", async () => {
  const { promise, resolve } = (() => {
    let resolve;
    return { promise: new Promise((done) => (resolve = done)), resolve };
  })();
  const first = s.customAsync(() => promise.then(() => sleep(1, s.issue("slow"))));
  const last = s.customAsync(async () => resolve() ?? s.issue("quick"));
  const schema = s.object({ a: s.string(first), b: s.string(), c: s.string(taken), d: s.string(last) });
  expect(Object.entries(await codes(schema, { a: "", c: "", d: "" }))).toEqual([
    ["a", ["slow"]],
    ["b", ["required"]],
    ["d", ["quick"]],
  ]);
});

test("what needs a valid value waits for async rules", async () => {
  const name = s.transform(s.string(taken), (text) => text.length);
  const schema = s.object({
    list: s.array(name),
    byKey: s.record(s.string(), name),
    map: s.map(s.number(), name),
    set: s.set(name),
  });
  const input = (text) => ({ list: [text], byKey: { a: text }, map: new Map([[1, text]]), set: new Set([text]) });
  expect(await s.parseAsync(schema, input("ok"))).toEqual(input(2));
  const checked = s.extend(schema, {}, failing("ran", { when: "valid" }));
  expect(Object.keys(await codes(checked, input("taken")))).toEqual(["list.0", "byKey.a", 'map["1"]', "set.0"]);
  await expect(s.parseAsync(name, "taken")).rejects.toBeInstanceOf(s.ValidationError);
});

test("a union goes on to its next option when an async rule fails", async () => {
  const schema = s.union([s.string(taken), s.transform(s.literal("taken"), () => "second")]);
  expect(await s.parseAsync(schema, "taken")).toBe("second");
});

test("secrets stay out of async errors", async () => {
  const schema = s.object({ a: s.object({ b: s.string(taken) }, s.secret()), c: s.string(taken) });
  const { errors } = await s.validateAsync(schema, { a: { b: "taken" }, c: "taken" }, { includeValues: true });
  expect(s.entries(errors).map(([, { params }]) => params)).toEqual([{}, { value: "taken" }]);
});

test("concurrency is bounded, also across nested lists", async () => {
  let [running, most, calls] = [0, 0, 0];
  const counted = s.customAsync(async () => {
    calls++;
    most = Math.max(most, ++running);
    await sleep(0);
    running--;
  });
  const input = Array.from({ length: 20 }, () => Array(20).fill(1));
  await s.parseAsync(s.array(s.array(s.number(counted))), input);
  expect([most, calls]).toEqual([16, 400]);
  most = 0;
  await s.parseAsync(s.array(s.number(counted)), input[0], { concurrency: 3 });
  expect(most).toBe(3);
});

test("a signal ends the call at once, and no further rule starts", async () => {
  const controller = new AbortController();
  const releases = [];
  const hanging = s.customAsync(() => new Promise((release) => releases.push(release)));
  const call = s.validateAsync(s.array(s.number(hanging)), Array(1000).fill(1), { signal: controller.signal });
  await sleep(1);
  controller.abort("enough");
  await expect(call).rejects.toBe("enough");
  for (const release of releases) release();
  await sleep(1);
  expect(releases).toHaveLength(16);
});

test("look-ups stop past maxErrors", async () => {
  const lookUp = vi.fn(async () => s.issue("no"));
  const { errors } = await s.validateAsync(s.array(s.number(s.customAsync(lookUp))), Array(1000).fill(1), {
    maxErrors: 5,
  });
  expect(s.entries(errors).map(([, { code }]) => code)).toEqual(["too-many-errors", ...Array(5).fill("no")]);
  expect(lookUp.mock.calls.length).toBeLessThan(40);
});

test("no listener is left on the signal, however the call ends", async () => {
  const { signal } = new AbortController();
  const throwing = s.customAsync(() => Promise.reject("down"));
  await s.validateAsync(s.string(taken), "taken", { signal });
  await expect(s.validateAsync(s.string(throwing), "", { signal })).rejects.toBe("down");
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
