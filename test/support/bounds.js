import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

/** Runs cases of bench/bounds.js, each `[name, outcome]`, in processes with a small heap. */
export function testBounds(cases) {
  test.each(cases)("%s ends within a 256 MB heap", async (name, expected) => {
    const flags = ["--max-old-space-size=256", "--expose-gc", "bench/bounds.js", name];
    const { stdout } = await promisify(execFile)(process.execPath, flags);
    expect(JSON.parse(stdout).outcome).toEqual(expected);
  });
}
