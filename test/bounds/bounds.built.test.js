import { testBounds } from "../support/bounds.js";

const LONG = ["max-length", "length"];

// The cases that take seconds are in test/e2e/bounds.e2e.js.
testBounds([
  ["a million wrong items", { "too-many-errors": 1, type: 1000 }],
  ["1,000 errors under a key of 300 kB", { "too-many-errors": 1, type: 4 }],
  ["input 100,000 deep", { "too-deep": 1 }],
  ["a path 100,000 deep, to deserialize", "saywhy: cannot deserialize: errors[0].path must be at most 1000 steps long"],
  ["cyclic input", { "too-many-errors": 1, "too-deep": 1000 }],
  ["cyclic input to a union", { "too-many-errors": 1, "too-deep": 1000 }],
  ["unions 200 deep", { "one-of": 1 }],
  ["unions 200 deep, with transforms", { "one-of": 1 }],
  ["unions of unions, 60 deep", { min: 1 }],
  ["10 MB of emoji", [LONG, ["min-length", "length", "max-length"], LONG]],
]);
