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
