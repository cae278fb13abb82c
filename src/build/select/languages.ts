import shipped from "saywhy/locales/all";
import en from "saywhy/locales/en";
import { createCatalog } from "../../fluent/catalog";
import pseudo from "../../fluent/pseudo";
import { basesOf, closest, parseTag, type Tag } from "../../wording/tags";
import type { Folder } from "../catalog/folder";
import { demandTag } from "../tags";

const LOCALES = new Map([...shipped, pseudo].map((locale) => [locale.tag, locale]));

const SHIPPED_TAGS = shipped.map(({ tag }) => parseTag(tag)!);

/** The tags in a list that a user gave, where `all` stands for every shipped one. */
export const tagsNamed = (names: readonly string[]) =>
  names.flatMap((name) => (name === "all" ? SHIPPED_TAGS : demandTag(name.trim())));

/** What ships for a tag and for those that it builds on, or else for the closest one, as `zh-Hans` for `zh`. */
function localesFor(tag: Tag) {
  const exact = [...basesOf(tag, SHIPPED_TAGS), tag].flatMap(({ text }) => LOCALES.get(text) ?? []);
  const near = closest(tag, SHIPPED_TAGS);
  return exact.length || near?.language !== tag.language ? exact : [LOCALES.get(near.text)!];
}

/** The messages that a localizer would have for these languages, English and the folder's files in any of them. */
export function catalogFor(wanted: readonly Tag[], { files, prefix }: Folder) {
  const languages = new Set(["en", ...wanted.map(({ language }) => language)]);
  const used = files.flatMap(({ tag, text }) => (tag && languages.has(tag.language) ? { tag, text } : []));
  const unknown = wanted.find(
    (tag) => !localesFor(tag).length && !used.some((file) => file.tag.language === tag.language),
  );
  if (unknown) throw new Error(`there are no messages for ${unknown.text}: start them with saywhy new-locale`);

  // `checkReadable` has told of every syntax error.
  const catalog = createCatalog({ isolate: "auto", prefix, functions: undefined }, () => {});
  for (const locale of [en, ...[...wanted, ...used.map(({ tag }) => tag)].flatMap(localesFor)]) catalog.add(locale);
  for (const { tag, text } of used) catalog.add({ [tag.text]: text });
  return catalog;
}
