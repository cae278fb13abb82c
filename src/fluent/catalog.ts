import en from "saywhy/locales/en";
import { demand } from "../errors/mistake";
import { remember } from "../wording/memo";
import { basesOf, closest, isRightToLeft, parseTag, sharesScript, type Tag } from "../wording/tags";
import type { Voice } from "../wording/voice";
import type { Locale, MessageError, Messages, OnError } from "./locale";
import { type Entry, parseSource } from "./source";
import { createVoice, type VoiceSettings, type VoiceSource } from "./voice";

interface Language {
  readonly tag: Tag;
  /** Parsed at first use, so that loading every language costs little. */
  readonly shipped: Map<Locale, Entry[] | undefined>;
  readonly own: Entry[];
  transform?: Locale["transform"];
}

const isLocale = (given: Locale | Messages): given is Locale => typeof given.source === "string" && "tag" in given;

const isBuiltIn = (id: string) => `\n${en.source}`.includes(`\n${id} =`);

/** All messages that a localizer has been given. */
export function createCatalog(settings: VoiceSettings, onError: OnError) {
  const { prefix } = settings;
  const languages = new Map<string, Language>();
  const voices = new Map<string, Voice[]>();
  const tags = () => [...languages.values()].map(({ tag }) => tag);
  const isForUs = ({ id }: Entry) => id.startsWith(prefix);
  let speaking: Tag[] | undefined;

  function languageOf(text: string): Language {
    const tag = parseTag(text);
    demand(tag, `"${text}" is not a language tag`);
    const language: Language = languages.get(tag.text) ?? { tag, shipped: new Map(), own: [] };
    languages.set(tag.text, language);
    return language;
  }

  function addLocale(locale: Locale, isBase?: boolean): void {
    for (const base of [locale.base ?? []].flat()) addLocale(base, true);
    const language = languageOf(locale.tag);
    if (isBase && language.shipped.has(locale)) return;
    language.shipped.delete(locale);
    language.shipped.set(locale, undefined);
    language.transform = locale.transform;
  }

  function add(given: Locale | Messages): void {
    voices.clear();
    speaking = undefined;
    if (isLocale(given)) {
      addLocale(given);
      return;
    }
    for (const [tag, sources] of Object.entries(given)) {
      for (const source of [sources].flat()) {
        demand(typeof source === "string", `the messages of "${tag}" must be Fluent source`);
        const entries = parseSource(source, tag, onError, prefix);
        const { own } = languageOf(tag);
        for (const entry of entries) own.push(entry);
      }
    }
  }

  /** A syntax error is told once, after the rest has been kept, so that the language works even if telling throws. */
  function shippedEntries({ shipped, tag }: Language): Entry[] {
    const errors: MessageError[] = [];
    for (const [locale, entries] of shipped) {
      shipped.set(locale, entries ?? parseSource(locale.source, tag.text, (error) => errors.push(error)));
    }
    for (const error of errors) onError(error);
    return [...shipped.values()].flatMap((entries) => entries!);
  }

  const layersOf = (tag: Tag) => [...basesOf(tag, tags()), tag].map(({ text }) => languages.get(text)!);

  /** For a language in which the app wrote nothing: what it wrote for one of its regions, as `en-US` for `en`. */
  function borrowed(tag: Tag, shipped: Entry[]): Entry[] {
    const regions = tags().filter(
      (each) =>
        each.language === tag.language &&
        !each.variant &&
        sharesScript(each, tag) &&
        languages.get(each.text)!.own.some(isForUs),
    );
    const region = closest(tag, regions);
    // Its overrides are that region's own way of speaking.
    const taken = new Set(shipped.map(({ id }) => prefix + id));
    return region ? languages.get(region.text)!.own.filter(({ id }) => !taken.has(id)) : [];
  }

  function sourceOf(tag: Tag): Omit<VoiceSource, "locale"> {
    const layers = layersOf(tag);
    const shipped = layers.flatMap(shippedEntries);
    const written = layers.flatMap((each) => each.own);
    const own = written.some(isForUs) ? written : [...written, ...borrowed(tag, shipped)];
    const { transform } = layers.at(-1)!;
    return { tag: tag.text, rightToLeft: isRightToLeft(tag), transform, shipped, own };
  }

  function makeVoices(tag: Tag, locale: string): Voice[] {
    const { own, ...source } = sourceOf(tag);
    // What ships comes again by itself, for when a message that overrides it fails to format.
    return (own.length ? [own, []] : [own]).map((each) => createVoice({ ...source, locale, own: each }, settings));
  }

  const speaks = ({ shipped, own }: Language) =>
    shipped.size > 0 || own.some((entry) => isForUs(entry) && isBuiltIn(entry.id.slice(prefix.length)));

  return {
    add,
    tags,
    sourceOf,
    /** The languages that have any of the built-in messages, and not only the app's other texts. */
    speakingTags: () => (speaking ??= tags().filter((tag) => layersOf(tag).some(speaks))),
    voicesOf: (tag: Tag, locale: string) => remember(voices, `${tag.text} ${locale}`, () => makeVoices(tag, locale)),
  };
}
