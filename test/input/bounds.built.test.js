import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("hostile documents are refused and diagnosed within a 256 MB heap", { timeout: 60_000 }, () => {
  const output = execFileSync(process.execPath, ["--max-old-space-size=256", "test/fixtures/input/hostile.js"]);
  expect(JSON.parse(output)).toEqual({
    "json lists": "too-deep",
    "json objects": "too-deep",
    "json digits": "inexact-number",
    "yaml flow": "too-deep",
    "yaml block": "too-deep",
    "yaml aliases": "too-complex",
    "yaml errors": "malformed",
    "yaml escapes": "malformed",
    "yaml tokens": "too-complex",
    "yaml chain": "repeated",
    "toml repeat": "malformed",
    "toml lists": "too-deep",
    "toml keys": "too-deep",
    "xml elements": "too-deep",
    "xml entities": "malformed",
    "msgpack lists": "too-deep",
    "msgpack lengths": "malformed",
    "cbor lists": "too-deep",
    "cbor tags": "too-deep",
    "cbor wide and deep": "too-complex",
    "cbor bignum": "inexact-number",
  });
});
