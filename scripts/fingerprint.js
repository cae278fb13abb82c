// Tells whether dist/ was built from the files as they are now.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "..");
const INPUTS = ["src", "locales", "scripts", "package.json", "tsconfig.json", "tsup.config.js"];
const STAMP = join(root, "dist/.fingerprint");

const filesAt = (path) =>
  statSync(join(root, path)).isDirectory()
    ? readdirSync(join(root, path)).flatMap((name) => filesAt(join(path, name)))
    : [path];

/** A build without declarations does not count as one with them. */
export function fingerprint() {
  const hash = createHash("sha256").update(process.env.NO_DTS ? "without declarations" : "");
  for (const file of INPUTS.flatMap(filesAt).sort()) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

export const stampBuild = (builtFrom) => writeFileSync(STAMP, builtFrom);

export const isBuildCurrent = () => existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint();
