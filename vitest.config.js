import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./scripts/entry-points.js";
import { localeModule } from "./scripts/locale-modules.js";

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
    if (id.startsWith(LOCALE)) return localeModule(id.slice(LOCALE.length), (tag) => `saywhy/locales/${tag}`);
  },
};

const project = (name, settings) => ({
  plugins: [saywhyFromSource],
  test: { name, testTimeout: 60_000, hookTimeout: 60_000, ...settings },
});
const BUILT = "test/**/*.built.test.js";
const globalSetup = "test/support/current-build.js";

export default defineConfig({
  test: {
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: "100%",
    coverage: { include: ["src/**/*.ts"], reporter: ["text-summary", "html"] },
    forceRerunTriggers: ["**/locales/*.ftl", "**/package.json", "**/vitest.config.js"],
    projects: [
      project("source", { include: ["test/**/*.test.{js,ts,tsx}"], exclude: [BUILT, "**/node_modules/**"] }),
      // These start other processes, where "saywhy" is dist/.
      project("built", { include: [BUILT], globalSetup }),
      // These install packages or need Chromium.
      project("e2e", {
        include: ["test/e2e/**/*.e2e.js"],
        globalSetup,
        testTimeout: 180_000,
        hookTimeout: 900_000,
        expect: { poll: { timeout: 10_000 } },
      }),
    ],
  },
});
