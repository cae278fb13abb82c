import { english, languages } from "example:languages";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { createLocalizer } from "saywhy/fluent";

const localizer = createLocalizer({ messages: { en: english } });

/** The page's own text, for the languages that have it. It comes from the same file as the labels. */
const pageText = new Map();

function addPageText(tag, source) {
  const bundle = new FluentBundle(tag);
  bundle.addResource(new FluentResource(source));
  pageText.set(tag, bundle);
}
addPageText("en", english);

const loaded = new Set(["en"]);

export async function loadLanguage(tag) {
  if (loaded.has(tag)) return;
  const { locale, own } = await languages[tag].load();
  loaded.add(tag);
  localizer.add(locale);
  if (!own) return;
  localizer.add({ [tag]: own });
  addPageText(tag, own);
}

/** The browser's languages come second, so that numbers and dates follow the reader's region. */
const translatorFor = (tag) => localizer.for([tag, ...navigator.languages]);

/** All wording for someone who chose `tag`, which must be loaded. */
export function readerOf(tag) {
  const pageTag = pageText.has(tag) ? tag : "en";
  const bundle = pageText.get(pageTag);

  return {
    translator: translatorFor(tag),
    /** Gives the page its `locale`, `dir` and labels. */
    page: translatorFor(pageTag),
    text: (id, variables) =>
      bundle.formatPattern((bundle.getMessage(`page-${id}`) ?? bundle.getMessage(id)).value, variables),
  };
}
