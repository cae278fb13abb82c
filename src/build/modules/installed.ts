import { createRequire } from "node:module";

/** A package's file, as found from the first of these modules that has it. */
export function installedPath(name: string, ...modules: string[]): string | undefined {
  for (const from of modules) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // Not from there.
    }
  }
}
