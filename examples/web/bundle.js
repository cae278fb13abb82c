import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const quote = JSON.stringify;

/** A language's name in that language, as it would start a line. */
const ownName = (tag) =>
  new Intl.DisplayNames(tag, { type: "language" }).of(tag).replace(/^./u, (first) => first.toLocaleUpperCase(tag));

/**
 * Makes the module `example:languages`, which lists every language and loads each on demand.
 * A language's chunk holds saywhy's messages and, where there are any, this example's own.
 */
function languageModules(tags, messages) {
  const list = () => {
    const languages = tags.map((tag) => {
      const load = tag === "en" ? "" : `load: () => import("example:${tag}")`;
      return `${quote(tag)}: { name: ${quote(ownName(tag))}, ${load} }`;
    });
    return `export const languages = { ${languages} }; export const english = ${ownSource("en")};`;
  };
  // A region without messages of its own has those of its language.
  const ownSource = (tag) => quote([messages[tag] ?? messages[tag.split("-")[0]] ?? []].flat().join("\n"));
  const language = (tag) =>
    `export { default as locale } from "saywhy/locales/${tag}"; export const own = ${ownSource(tag)};`;

  return {
    name: "languages",
    setup({ onResolve, onLoad, initialOptions }) {
      onResolve({ filter: /^example:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "example" }));
      onLoad({ filter: /./, namespace: "example" }, ({ path }) => ({
        contents: path === "languages" ? list() : language(path),
        resolveDir: initialOptions.absWorkingDir,
      }));
    },
  };
}

/** Bundles the client in memory, and gives the text of each file by its name. */
export async function bundleClient(tags, messages) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("client", import.meta.url)),
    entryPoints: ["main.js", "style.css", "icon.svg"],
    loader: { ".svg": "copy" },
    assetNames: "[name]",
    plugins: [languageModules(tags, messages)],
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    charset: "utf8",
    outdir: "assets",
    write: false,
    // The repository's tsconfig.json would lead to saywhy's source. An app gets the built package.
    tsconfigRaw: {},
    // esbuild drops imports that have no effect, and says so only for a package outside node_modules, as here.
    logOverride: { "ignored-bare-import": "silent" },
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}
