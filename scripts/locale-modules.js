// `locales/<tag>.ftl` is the one source of wording. The build and the tests both wrap it here.
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../locales/", import.meta.url);

export const shippedTags = () =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".ftl"))
    .map((name) => name.slice(0, -".ftl".length))
    .sort();

/** The locale, without the comments and blank lines that only translators need. */
export const readLocale = (tag) => ({
  tag,
  source: readFileSync(new URL(`${tag}.ftl`, folder), "utf8").replace(/^(#.*)?\n/gm, ""),
});

const scriptOf = (tag) => new Intl.Locale(tag).maximize().script;

/**
 * The shipped languages that a regional file builds on: `de` for `de-CH`, `zh-Hant` for `zh-HK`, none for `sr-Latn`,
 * and both its region and its variant for `de-CH-x-informal`.
 */
function basesOf(tag) {
  const { language, baseName } = new Intl.Locale(tag);
  const isBase = (each) => each !== tag && shippedTags().includes(each) && scriptOf(each) === scriptOf(tag);
  const halves = [baseName, tag.replace(baseName, language)];
  return halves.every(isBase) ? halves : [language, `${language}-${scriptOf(tag)}`].filter(isBase).slice(0, 1);
}

/** The expression that `saywhy/locales/<tag>` exports. `moduleOf` gives the expression for another tag's export. */
export function localeCode(tag, moduleOf) {
  if (tag === "all") return `[${shippedTags().map(moduleOf).join(", ")}]`;
  const members = JSON.stringify(readLocale(tag)).slice(1, -1);
  const bases = basesOf(tag).map(moduleOf);
  return `{${members}${bases.length ? `,"base":${bases[1] ? `[${bases}]` : bases}` : ""}}`;
}

/** The same as an ES module, which imports other tags from `specifierOf(tag)`. */
export function localeModule(tag, specifierOf) {
  const imports = [];
  const value = localeCode(tag, (other) => {
    const name = `${other.replaceAll("-", "_")}_`;
    imports.push(`import ${name} from "${specifierOf(other)}";\n`);
    return name;
  });
  return `${imports.join("")}export default ${value};`;
}
