import shipped from "saywhy/locales/all";
import en from "saywhy/locales/en";
import type { Locale, OnError } from "../../fluent/locale";
import { createLocalizer } from "../../fluent/localizer";
import pseudo from "../../fluent/pseudo";
import { buildsOn, parseTag, type Tag } from "../../fluent/tags";
import { type Folder, parse, type SourceFile } from "./folder";
import { type Entry, idOf, isEntry } from "./syntax";

export type Entries = ReadonlyMap<string, Entry>;

/** One language as a localizer would have it. */
export interface Language {
  readonly tag: Tag;
  /** The folder's files for exactly this tag. */
  readonly files: readonly SourceFile[];
  /** What those files define. */
  readonly own: Entries;
  /** With what ships, and what the language that it builds on has. */
  readonly all: Entries;
  readonly isShipped: boolean;
  /** Like `de-CH` beside `de`, it needs only what differs. */
  readonly hasBaseInFolder: boolean;
}

const byId = (body: SourceFile["body"]): Entries => new Map(body.filter(isEntry).map((entry) => [idOf(entry), entry]));

/** The English messages, which say what every language has. */
export const builtIn = byId(parse(en.source));

const shippedBeside = (folder: Folder): readonly Locale[] => (folder.isShipped ? [] : shipped);

export function languageOf(tag: Tag, folder: Folder): Language {
  const files = folder.files.filter((file) => file.tag?.text === tag.text);
  const baseFiles = folder.files.filter((file) => file.tag && buildsOn(tag, file.tag));
  const locales = shippedBeside(folder).filter((each) => each.tag === tag.text || buildsOn(tag, parseTag(each.tag)!));
  const bodyOf = (some: readonly SourceFile[]) => some.flatMap(({ body }) => body);
  return {
    tag,
    files,
    own: byId(bodyOf(files)),
    all: byId([...locales.flatMap(({ source }) => parse(source)), ...bodyOf(baseFiles), ...bodyOf(files)]),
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
    onError: (error) => error.id && onError(error),
  });
  for (const file of folder.files) {
    if (file.tag && ["en", tag.language].includes(file.tag.language)) localizer.add({ [file.tag.text]: file.text });
  }
  return localizer;
}
