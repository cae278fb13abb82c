import type { FluentBundle } from "@fluent/bundle";
import { demand } from "../errors/mistake";
import { createBundle, type Isolate } from "./bundle";
import type { Locale, Messages, OnError } from "./locale";
import { remember } from "./memo";
import { type Entry, parseSource } from "./source";
import { buildsOn, isRightToLeft, parseTag, type Tag } from "./tags";

/** The messages of one language, ready to format. */
export interface Voice {
  readonly tag: string;
  readonly bundle: FluentBundle;
  /** The names of all attributes of labels. No other code is ever worded by its field. */
  readonly fieldAttributes: ReadonlySet<string>;
}

interface Language {
  readonly tag: Tag;
  /** Parsed at first use, so that loading every language costs little. */
  readonly shipped: (Locale | Entry[])[];
  readonly own: Entry[][];
  transform?: Locale["transform"];
}

const isLocale = (given: Locale | Messages): given is Locale => typeof given.source === "string" && "tag" in given;

/** All messages that a localizer has been given. */
export function createCatalog(isolate: Isolate, onError: OnError) {
  const languages = new Map<string, Language>();
  const voices = new Map<string, Voice[]>();

  function languageOf(text: string): Language {
    const tag = parseTag(text);
    demand(tag, `"${text}" is not a language tag`);
    const language = languages.get(tag.text) ?? { tag, shipped: [], own: [] };
    languages.set(tag.text, language);
    return language;
  }

  function add(given: Locale | Messages): void {
    voices.clear();
    if (isLocale(given)) {
      const language = languageOf(given.tag);
      language.shipped.push(given);
      language.transform = given.transform;
      return;
    }
    for (const [tag, sources] of Object.entries(given)) {
      for (const source of [sources].flat()) {
        demand(typeof source === "string", `the messages of "${tag}" must be Fluent source`);
        const entries = parseSource(source, tag, onError);
        languageOf(tag).own.push(entries);
      }
    }
  }

  function shippedEntries({ shipped, tag }: Language): Entry[] {
    return shipped.flatMap((each, index) =>
      Array.isArray(each) ? each : (shipped[index] = parseSource(each.source, tag.text, onError)),
    );
  }

  function makeVoices(tag: Tag, locale: string): Voice[] {
    const language = languages.get(tag.text)!;
    const bases = [...languages.values()].filter((each) => buildsOn(tag, each.tag));
    // The longer tag is the more specific, and so overrides.
    const layers = [...bases.sort((a, b) => a.tag.text.length - b.tag.text.length), language];
    const shipped = layers.flatMap(shippedEntries);
    const own = layers.flatMap((each) => each.own).flat();
    const settings = { locale, isolate, rightToLeft: isRightToLeft(tag), transform: language.transform };
    // What ships comes again by itself, for when a message that overrides it fails to format.
    return (own.length ? [[...shipped, ...own], shipped] : [shipped]).map((entries) => ({
      tag: tag.text,
      bundle: createBundle(entries, settings),
      fieldAttributes: new Set(
        entries.flatMap(({ id, attributes }) => (id.includes("field-") ? Object.keys(attributes) : [])),
      ),
    }));
  }

  return {
    add,
    tags: () => [...languages.values()].map(({ tag }) => tag),
    voicesOf: (tag: Tag, locale: string) => remember(voices, `${tag.text} ${locale}`, () => makeVoices(tag, locale)),
  };
}
