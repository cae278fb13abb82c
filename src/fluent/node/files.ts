import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseTag, type Tag } from "../../wording/tags";

export interface MessageFile {
  readonly path: string;
  /** Undefined when the file, or its folder, is not named after a language. */
  readonly tag: Tag | undefined;
}

export const NOT_A_TAG = "name this file after its language, as de.ftl or pt-BR.ftl, or put it in a folder such as de/";

const EXTENSION = /\.ftl$/i;

/** Private use, as `-x-informal`, or a variant that `Intl` has a name for, as `-valencia`. */
function isVariant(variant: string): boolean {
  const registered = variant.replace(/-x(-[a-z\d]{1,8})+$/, "");
  try {
    return !registered || !!new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(`en${registered}`);
  } catch {
    return false;
  }
}

/** A tag and nothing more: `parseTag` alone would take `de-old` and `app-errors` for languages. */
export function wholeTag(name: string): Tag | undefined {
  const tag = parseTag(name);
  return tag?.text.length === name.length && isVariant(tag.variant) ? tag : undefined;
}

// Editors and macOS leave hidden files, such as `._de.ftl`, beside the real ones.
const namesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort();

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();

/** `above` holds the real paths of the folders on the way here, since a link may lead back to one. */
function filesIn(folder: string, nested: boolean, above: readonly string[]): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (nested && isFolder(path)) return filesIn(path, nested, [...above, real]);
    return EXTENSION.test(name) ? path : [];
  });
}

/** `<tag>.ftl` and `<tag>/*.ftl`, with `nested` at any depth, in the order in which they override each other. */
export const messageFiles = (folder: string, nested = false): MessageFile[] =>
  namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (!isFolder(path)) return EXTENSION.test(name) ? { path, tag: wholeTag(name.replace(EXTENSION, "")) } : [];
    const tag = wholeTag(name);
    return filesIn(path, nested && !!tag, [realpathSync(folder)]).map((inner) => ({ path: inner, tag }));
  });
