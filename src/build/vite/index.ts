import { readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import type { AnySchema } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { BrokenMessages, buildMessages } from "../build";
import { NO_FOLDER, readFolder } from "../catalog/folder";
import { causeOf } from "../cause";
import { HEADER } from "../generate/code";
import { LANGUAGE_EXPORT } from "../generate/modules";
import { exportedSchemas, schemasAmong } from "../modules/schemas";
import { writeOutput } from "../output";
import { packageFolder } from "../package";
import { tagsNamed } from "../select/languages";
import { demandTag } from "../tags";

/** The flags of `saywhy build`. Paths are relative to Vite's root. */
interface PluginOptions {
  /** Your `.ftl` files. Without a folder, only the shipped messages of `locales` are built. */
  readonly folder?: string | undefined;
  /** Where to write the modules. */
  readonly out: string;
  /** Tags, or `"all"`. Default: those of the folder. English is always built. */
  readonly locales?: readonly string[] | "all" | undefined;
  /** The language to try after the reader's and before English. */
  readonly fallback?: string | undefined;
  /** Modules that export your schemas. `vite build` then keeps only what they can raise, and your own messages. */
  readonly schema?: string | readonly string[] | undefined;
  /** Keeps the wording for text files in each language's module. */
  readonly inFile?: boolean | undefined;
  /** Only ids that start with this are for saywhy. */
  readonly prefix?: string | undefined;
  /** Also reads the folders inside a language's folder. */
  readonly nested?: boolean | undefined;
  /** The names of the functions that the app gives its messages. */
  readonly functions?: readonly string[] | undefined;
}

const LIVE = "virtual:saywhy-live";
/** An editor saves in several steps. */
const SETTLING_TIME = 50;

/** Through Vite where it can run a module, so that TypeScript and the app's aliases work. */
async function loadSchemas(file: string, { root, resolve: resolving }: ResolvedConfig) {
  const { runnerImport } = await import("vite");
  if (!runnerImport) return { schemas: await exportedSchemas(file), dependencies: [] };
  const { alias, tsconfigPaths } = resolving;
  const { module, dependencies } = await runnerImport<Record<string, unknown>>(file, {
    root,
    logLevel: "silent",
    resolve: { alias, tsconfigPaths },
  });
  return { schemas: schemasAmong({ ...module }, file), dependencies };
}

/**
 * Does what `saywhy build` does whenever Vite starts. While it serves, saving a `.ftl` file rewords the open page.
 *
 * @example export default { plugins: [saywhy({ folder: "locales", out: "src/built" })] };
 */
export default function saywhy(options: PluginOptions): { readonly name: string } {
  demand(
    options?.out && (options.folder ?? options.locales),
    'the plugin needs { folder: "locales", out: "src/built" }',
  );
  const locales = options.locales && tagsNamed([options.locales].flat());
  const fallback = options.fallback ? demandTag(options.fallback) : undefined;
  let config: ResolvedConfig;
  let folder: string | undefined;

  function build(schemas: readonly AnySchema[] = []) {
    const messages = folder ? readFolder(folder, options) : NO_FOLDER;
    const { files, notices } = buildMessages(messages, { locales, fallback, schemas, inFile: options.inFile });
    for (const notice of notices) config.logger.warnOnce(`saywhy: ${notice}`);
    return () => writeOutput(resolve(config.root, options.out), files);
  }

  /** A broken file shows over the page, which keeps its last messages. */
  function serve({ watcher, ws }: ViteDevServer): void {
    let isBroken = false;
    function rebuild() {
      try {
        const write = build();
        if (isBroken) ws.send({ type: "custom", event: "saywhy:mended" });
        isBroken = false;
        write();
      } catch (error) {
        isBroken = true;
        const message = causeOf(error);
        const [loc] = error instanceof BrokenMessages ? error.findings : [];
        config.logger.error(`saywhy: ${message}`);
        ws.send({ type: "error", err: { plugin: "saywhy", message, stack: "", loc } });
      }
    }
    rebuild();
    if (!folder) return;
    let timer: NodeJS.Timeout | undefined;
    watcher.add(folder).on("all", (_, path) => {
      if (!resolve(path).startsWith(folder + sep) || !/\.ftl$/i.test(path)) return;
      clearTimeout(timer);
      timer = setTimeout(rebuild, SETTLING_TIME).unref();
    });
  }

  const plugin: Plugin = {
    name: "saywhy",
    configResolved(resolved) {
      config = resolved;
      folder = options.folder === undefined ? undefined : resolve(config.root, options.folder);
    },
    configureServer: serve,
    async buildStart() {
      if (config.command !== "build") return;
      try {
        if (folder) this.addWatchFile(folder);
        const schemas: AnySchema[] = [];
        for (const file of [options.schema ?? []].flat().map((each) => resolve(config.root, each))) {
          const loaded = await loadSchemas(file, config);
          for (const each of [file, ...loaded.dependencies]) this.addWatchFile(each);
          schemas.push(...loaded.schemas);
        }
        build(schemas)();
      } catch (error) {
        // Without a stack, which would only hide the line that is wrong.
        this.error({ message: causeOf(error), stack: "" });
      }
    },
    resolveId: (id) => (id === LIVE ? `\0${LIVE}` : undefined),
    load: (id) => (id === `\0${LIVE}` ? readFileSync(join(packageFolder(), "dist/vite-live.js"), "utf8") : undefined),
    transform(code, _id, target) {
      const at = code.startsWith(HEADER) ? code.lastIndexOf(`\n${LANGUAGE_EXPORT}`) : -1;
      if (config.command !== "serve" || target?.ssr || at < 0) return;
      const ending = `import { live } from "${LIVE}"; export default live(language, import.meta.hot);`;
      return { code: `${code.slice(0, at)}\n${ending} if (import.meta.hot) import.meta.hot.accept();\n`, map: null };
    },
  };
  return plugin;
}
