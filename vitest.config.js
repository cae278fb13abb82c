import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./scripts/entry-points.js";
import { readLocale, shippedTags } from "./scripts/locale-modules.js";

const LOCALE = "\0locale:";

/** Tests import the package by its public names, and get the source. */
const saywhyFromSource = {
  name: "saywhy-from-source",
  enforce: "pre",
  resolveId(id) {
    const name = id === "saywhy" ? "index" : /^saywhy\/(.+)/.exec(id)?.[1];
    if (name && Object.hasOwn(entryPoints, name)) return fileURLToPath(new URL(entryPoints[name], import.meta.url));
    if (name?.startsWith("locales/")) return LOCALE + name.slice("locales/".length);
  },
  load(id) {
    if (!id.startsWith(LOCALE)) return;
    const tag = id.slice(LOCALE.length);
    return `export default ${JSON.stringify(tag === "all" ? shippedTags().map(readLocale) : readLocale(tag))}`;
  },
};

export default defineConfig({
  plugins: [saywhyFromSource],
  test: { include: ["test/**/*.test.{js,ts,tsx}"], testTimeout: 60_000, hookTimeout: 60_000 },
});
