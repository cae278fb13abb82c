// Writes `saywhy/locales/<tag>` and `saywhy/locales/all` to dist/, for import and for require.
import { mkdirSync, writeFileSync } from "node:fs";
import { localeCode, localeModule, shippedTags } from "./locale-modules.js";

const folder = new URL("../dist/locales/", import.meta.url);
mkdirSync(folder, { recursive: true });

function writeModule(name, type) {
  const required = localeCode(name, (tag) => `require("./${tag}.cjs")`);
  const write = (extension, text) => writeFileSync(new URL(name + extension, folder), `${text}\n`);
  const declaration = (extension) =>
    `declare const value: ${type.replace("Locale", `import("../fluent${extension}").Locale`)};`;
  write(
    ".js",
    localeModule(name, (tag) => `./${tag}.js`),
  );
  write(".d.ts", `${declaration(".js")}\nexport default value;`);
  write(
    ".cjs",
    `module.exports = ${required};\nObject.defineProperty(module.exports, "default", { value: module.exports });`,
  );
  write(".d.cts", `${declaration(".cjs")}\nexport = value;`);
}

for (const tag of shippedTags()) writeModule(tag, "Locale");
writeModule("all", "readonly Locale[]");
