import shipped from "saywhy/locales/all";
import en from "saywhy/locales/en";
import type { Locale, OnError } from "../../fluent/locale";
import { createLocalizer } from "../../fluent/localizer";
import pseudo from "../../fluent/pseudo";
import { basesOf, parseTag, type Tag } from "../../wording/tags";
import { type Folder, parse, type SourceFile } from "./folder";
import { standInFunctions } from "./functions";
import { type Entry, idOf, isEntry } from "./syntax";

export type Entries = ReadonlyMap<string, Entry>;

/** One language as a localizer would have it. */
export interface Language {
  readonly tag: Tag;
  /** The folder's files for exactly this tag. */
  readonly files: readonly SourceFile[];
  /** What those files define. */
  readonly own: Entries;
  /** What ships for it, and what the languages that it builds on have. */
  readonly inherited: Entries;
  /** Both, and the app's own entries beside them. */
  readonly all: Entries;
  readonly isShipped: boolean;
  /** Like `de-CH` beside `de`, it needs only what differs. */
  readonly hasBaseInFolder: boolean;
}

const byId = (body: SourceFile["body"]): Entries => new Map(body.filter(isEntry).map((entry) => [idOf(entry), entry]));

/** The English messages, which say what every language has. */
export const builtIn = byId(parse(en.source));

const shippedBeside = (folder: Folder): readonly Locale[] => (folder.isShipped ? [] : shipped);

const parsed = new Map<Locale, SourceFile["body"]>();

function shippedBody(locale: Locale): SourceFile["body"] {
  if (!parsed.has(locale)) parsed.set(locale, parse(locale.source));
  return parsed.get(locale)!;
}

/** What is for `tag` or for a language that it builds on, the most specific last. */
function layersFor<Layer>(tag: Tag, layers: readonly Layer[], tagOf: (layer: Layer) => Tag | undefined): Layer[] {
  const bases = basesOf(
    tag,
    layers.flatMap((layer) => tagOf(layer) ?? []),
  );
  const texts = new Set([...bases, tag].map(({ text }) => text));
  return [...texts].flatMap((text) => layers.filter((layer) => tagOf(layer)?.text === text));
}

export function languageOf(tag: Tag, folder: Folder): Language {
  const layers = layersFor(tag, folder.files, (file) => file.tag);
  const files = layers.filter((file) => file.tag!.text === tag.text);
  const baseFiles = layers.filter((file) => !files.includes(file));
  const locales = layersFor(tag, shippedBeside(folder), (locale) => parseTag(locale.tag));
  const own = byId(files.flatMap(({ body }) => body));
  const inherited = byId([...locales.flatMap(shippedBody), ...baseFiles.flatMap(({ body }) => body)]);
  return {
    tag,
    files,
    own,
    inherited,
    all: new Map([...inherited, ...byId(layers.flatMap(({ ofApp }) => ofApp)), ...own]),
    isShipped: locales.length > 0,
    hasBaseInFolder: !!(tag.region || tag.variant) && baseFiles.length > 0,
  };
}

export const languagesOf = (folder: Folder): Language[] =>
  [...new Map(folder.files.flatMap(({ tag }) => (tag ? [[tag.text, tag]] : []))).values()].map((tag) =>
    languageOf(tag, folder),
  );

/** The real localizer, for one language and English. `onError` hears of messages that fail, not of syntax. */
export function localizerOf(tag: Tag, folder: Folder, onError: OnError) {
  const localizer = createLocalizer({
    locales: [...shippedBeside(folder), ...(tag.text === pseudo.tag ? [pseudo] : [])],
    prefix: folder.prefix,
    functions: standInFunctions(folder.functions),
    onError: (error) => error.id && onError(error),
  });
  for (const { tag: fileTag, text } of folder.files) {
    if (!fileTag || !["en", tag.language].includes(fileTag.language)) continue;
    // What ships is worded more freely than an app's own sentences are.
    localizer.add(folder.isShipped ? { tag: fileTag.text, source: text } : { [fileTag.text]: text });
  }
  return localizer;
}
