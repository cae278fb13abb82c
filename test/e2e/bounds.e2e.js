import { testBounds } from "../support/bounds.js";

testBounds([
  ["a million unknown keys", { "too-many-errors": 1, "unknown-key": 1000 }],
  ["a tree 100,000 deep, merged and viewed", [2, 2]],
  ["100,000 Accept-Language headers", true],
  ["100,000 scopes", true],
  ["100,000 record keys", true],
  ["100,000 async look-ups", { ok: true, most: 16 }],
]);
