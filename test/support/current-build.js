// Runs before the tests that load dist/, so that none of them meets an old build.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/fingerprint.js";

export function setup() {
  execFileSync(process.execPath, [join(root, "scripts/build.js")], { stdio: "inherit" });
}
