import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const LONG = ["max-length", "length"];

test.each([
  ["a million wrong items", { "too-many-errors": 1, type: 1000 }],
  ["a million unknown keys", { "too-many-errors": 1, "unknown-key": 1000 }],
  ["1,000 errors under a key of 300 kB", { "too-many-errors": 1, type: 4 }],
  ["input 100,000 deep", { "too-deep": 1 }],
  ["a path 100,000 deep, to deserialize", "saywhy: cannot deserialize: errors[0].path must be at most 1000 steps long"],
  ["a tree 100,000 deep, merged and viewed", [2, 2]],
  ["cyclic input", { "too-many-errors": 1, "too-deep": 1000 }],
  ["cyclic input to a union", { "too-many-errors": 1, "too-deep": 1000 }],
  ["unions 200 deep", { "one-of": 1 }],
  ["unions of unions, 60 deep", { min: 1 }],
  ["10 MB of emoji", [LONG, ["min-length", "length", "max-length"], LONG]],
  ["100,000 Accept-Language headers", true],
  ["100,000 scopes", true],
  ["100,000 record keys", true],
  ["100,000 async look-ups", { ok: true, most: 16 }],
])("%s ends within a 256 MB heap", async (name, expected) => {
  const flags = ["--max-old-space-size=256", "--expose-gc", "bench/bounds.js", name];
  const { stdout } = await promisify(execFile)(process.execPath, flags);
  expect(JSON.parse(stdout).outcome).toEqual(expected);
});
