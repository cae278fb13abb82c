import { createLocalizer } from "saywhy/fluent";
import { loadMessages } from "saywhy/fluent/node";
import shipped from "saywhy/locales/all";
import pseudo from "saywhy/locales/en-XA";
import * as wording from "saywhy/wording";
import { buildMessages } from "../../src/build/build";
import { NO_FOLDER, readFolder } from "../../src/build/catalog/folder";
import { tagsNamed } from "../../src/build/select/languages";
import { demandTag } from "../../src/build/tags";

/** Runs a built module with only the names that it imports. Through Vitest, hundreds would take minutes. */
function evaluate(files, name) {
  const exports = {};
  const body = files[name]
    .replace(/^import (.*) from "saywhy\/wording";$/m, "const $1 = wording;")
    .replace(/^export const (\w+)/gm, "const $1 = exports.$1")
    .replace(/^export default/m, "exports.default =")
    .replace(/=> import\("\.\//g, '=> importing("');
  new Function("wording", "exports", "importing", body)(wording, exports, async (other) => evaluate(files, other));
  return exports;
}

/** Builds a folder, or only what ships, and gives the localizer that the result must agree with. */
export function built(path, { locales, fallback, schemas, inFile, prefix, functions = {} } = {}) {
  const folder = path ? readFolder(path, { prefix, functions: Object.keys(functions) }) : NO_FOLDER;
  const build = buildMessages(folder, {
    locales: locales && tagsNamed(locales),
    fallback: fallback && demandTag(fallback),
    schemas,
    inFile,
  });
  const reference = createLocalizer({
    locales: [...shipped, pseudo].filter(({ tag }) => build.tags.includes(tag)),
    messages: path ? loadMessages(path, { prefix }) : {},
    fallback,
    prefix,
    functions,
  });
  return { ...build, reference, module: (name) => evaluate(build.files, `${name}.js`) };
}

/** The first few cases, each `[issue, path]`, that two translators word differently. */
export function differences(actual, expected, cases) {
  if (!cases.length) throw new Error("nothing to compare");
  return cases
    .map(([issue, path]) => ({ issue, path, is: actual(issue, path), ought: expected(issue, path) }))
    .filter(({ is, ought }) => is !== ought)
    .slice(0, 2)
    .map((each) => JSON.stringify(each));
}

export const traitsOf = ({ locale, formatLocale, dir }) => ({ locale, formatLocale, dir });
