import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { HEADER } from "./generate/code";
import type { Files } from "./generate/modules";

const textOf = (path: string) =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, "utf8") : undefined;

const isBuilt = (path: string) => /\.(js|d\.ts)$/.test(path) && !!textOf(path)?.trimStart().startsWith(HEADER);

/** Whether Node takes the `.js` files in this folder for ES modules. */
function holdsModules(folder: string): boolean {
  const manifest = textOf(join(folder, "package.json"));
  if (manifest !== undefined) return /"type"\s*:\s*"module"/.test(manifest);
  return dirname(folder) !== folder && holdsModules(dirname(folder));
}

/**
 * Puts built files in a folder, and removes those of an earlier build. It touches no other file, nor one that is
 * unchanged, and replaces none until all are written.
 */
export function writeOutput(folder: string, built: Files): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) throw new Error(`${folder}: not a folder`);
  mkdirSync(folder, { recursive: true });
  const pathOf = (name: string) => join(folder, name);
  const present = readdirSync(folder).filter((name) => !name.startsWith("."));
  const earlier = present.filter((name) => isBuilt(pathOf(name)));
  const taken = Object.keys(built).find((name) => existsSync(pathOf(name)) && !earlier.includes(name));
  if (taken)
    throw new Error(`${pathOf(taken)}: saywhy did not write this, and will not replace it. Use another folder`);

  // Beside other files, a package.json would change what those mean.
  const needsManifest = earlier.length === present.length && !holdsModules(resolve(folder));
  const files = { ...built, ...(needsManifest && { "package.json": '{ "type": "module" }\n' }) };
  const changed = Object.entries(files).filter(([name, text]) => textOf(pathOf(name)) !== text);
  const draftOf = (name: string) => pathOf(`.${name}.${process.pid}.tmp`);
  try {
    for (const [name, text] of changed) writeFileSync(draftOf(name), text);
    for (const [name] of changed) renameSync(draftOf(name), pathOf(name));
  } finally {
    for (const [name] of changed) rmSync(draftOf(name), { force: true });
  }
  for (const name of earlier) if (!Object.hasOwn(built, name)) rmSync(pathOf(name), { force: true });
}
