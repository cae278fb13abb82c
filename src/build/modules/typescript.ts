import { readFile } from "node:fs/promises";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as esbuild from "esbuild";
import { installedPath } from "./installed";

// Runs a TypeScript module where Node cannot, with a tool that the user's project has already.

export type Exports = Record<string, unknown>;

export const TYPESCRIPT = /\.([cm]?ts|tsx)$/i;

/** Where the module at `path` would find a package's file, or else where the working folder would. */
const installed = (name: string, path: string) => installedPath(name, path, join(process.cwd(), "index.js"));

const RESOLVING = Symbol();

/** Leaves packages to Node, by their full path. One that is still TypeScript, as in a workspace, is bundled. */
const packagesOutside: esbuild.Plugin = {
  name: "packages-outside",
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === RESOLVING || kind === "entry-point" || isBuiltin(path)) return;
      const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: RESOLVING });
      if (found.errors.length || !/[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(found.path)) return;
      return { path: kind === "require-call" ? found.path : pathToFileURL(found.path).href, external: true };
    });
  },
};

const PLACES = {
  "import.meta.url": "__saywhyUrl",
  "import.meta.filename": "__saywhyFile",
  "import.meta.dirname": "__saywhyFolder",
  __filename: "__saywhyFile",
  __dirname: "__saywhyFolder",
};

/** Lets each bundled file still find what lies beside it. */
const ownPlaces: esbuild.Plugin = {
  name: "own-places",
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, async ({ path }) => {
      const places = { __saywhyUrl: pathToFileURL(path).href, __saywhyFile: path, __saywhyFolder: dirname(path) };
      const declared = Object.entries(places).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
      const source = (await readFile(path, "utf8")).replace(/^#!.*/, "");
      return { contents: `const ${declared.join()};${source}`, loader: "default" };
    });
  },
};

async function importBundled({ build }: typeof esbuild, path: string): Promise<Exports> {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    target: `node${process.versions.node}`,
    // What Node itself would choose.
    conditions: [],
    mainFields: ["main"],
    define: PLACES,
    banner: { js: `const require = (await import("node:module")).createRequire(${JSON.stringify(path)});` },
    plugins: [packagesOutside, ownPlaces],
    logLevel: "silent",
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0]!.text)}`);
}

async function importWithTsx(manifest: string, path: string): Promise<Exports | undefined> {
  // Its API for `require` cannot register the hooks, and Node 20 resolves for `import` only from the importing file.
  const entry = JSON.parse(await readFile(manifest, "utf8")).exports?.["./esm/api"]?.import;
  if (!entry) return;
  const { tsImport } = await import(new URL(entry.default ?? entry, pathToFileURL(manifest)).href);
  const { href } = pathToFileURL(path);
  return tsImport(href, href);
}

/** The exports of the module at an absolute path, or nothing if the project has neither tsx nor esbuild. */
export async function importTypeScript(path: string): Promise<Exports | undefined> {
  const [tsx, bundler] = [installed("tsx/package.json", path), installed("esbuild", path)];
  const loaded = tsx ? await importWithTsx(tsx, path) : undefined;
  return loaded ?? (bundler ? importBundled(createRequire(path)(bundler), path) : undefined);
}
