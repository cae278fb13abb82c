// Writes `saywhy/locales/<tag>` and `saywhy/locales/all` to dist/, for import and for require.
import { mkdirSync, writeFileSync } from "node:fs";
import { readLocale, shippedTags } from "./locale-modules.js";

const folder = new URL("../dist/locales/", import.meta.url);
mkdirSync(folder, { recursive: true });

function writeModule(name, type, { imports = "", value, required = value }) {
  const write = (extension, text) => writeFileSync(new URL(name + extension, folder), `${text}\n`);
  const declaration = (extension) =>
    `declare const value: ${type.replace("Locale", `import("../fluent${extension}").Locale`)};`;
  write(".js", `${imports}export default ${value};`);
  write(".d.ts", `${declaration(".js")}\nexport default value;`);
  write(
    ".cjs",
    `module.exports = ${required};\nObject.defineProperty(module.exports, "default", { value: module.exports });`,
  );
  write(".d.cts", `${declaration(".cjs")}\nexport = value;`);
}

const tags = shippedTags();
for (const tag of tags) writeModule(tag, "Locale", { value: JSON.stringify(readLocale(tag)) });

const variable = (tag) => `${tag.replace("-", "_")}_`;
writeModule("all", "readonly Locale[]", {
  imports: tags.map((tag) => `import ${variable(tag)} from "./${tag}.js";\n`).join(""),
  value: `[${tags.map(variable).join(", ")}]`,
  required: `[${tags.map((tag) => `require("./${tag}.cjs")`).join(", ")}]`,
});
