import fc from "fast-check";
import * as s from "saywhy";

export const seeded = (numRuns = 300) => ({ seed: 2026, numRuns });

const AWKWARD_KEYS = ["__proto__", "constructor", "toString", "errors", "properties", "items", "", "0", "01", "a", "b"];
const PUNCTUATED_KEYS = ["a.b", "a[0]", '["x"]', "~0/", "\\", '"', "\n", "\ud800", "`"];

export const key = fc.oneof(
  fc.constantFrom(...AWKWARD_KEYS, ...PUNCTUATED_KEYS),
  fc.string({ unit: "binary", maxLength: 4 }),
);
export const path = fc.array(fc.oneof(key, fc.nat(2), fc.maxSafeNat()), { maxLength: 4 });

const params = fc.dictionary(key, fc.anything({ withBigInt: true, withDate: true, withSet: true, maxDepth: 2 }), {
  maxKeys: 2,
});
const wording = fc.record(
  { hints: params, message: fc.string(), messageId: fc.constant("an-id"), code: fc.constant("recoded") },
  { requiredKeys: [] },
);
export const issue = fc
  .tuple(fc.constantFrom("required", "min", "taken"), params, wording)
  .map((parts) => s.issue(...parts));

export const tree = fc
  .array(fc.tuple(path, issue), { maxLength: 6 })
  .map((found) => s.merge(...found.map(([place, each]) => s.errorAt(place, each))));
