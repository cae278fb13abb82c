import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseTag, type Tag } from "../tags";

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

/** `<tag>.ftl` and `<tag>/*.ftl`, in the order in which they override each other. */
export const messageFiles = (folder: string): MessageFile[] =>
  namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      return EXTENSION.test(name) ? { path, tag: wholeTag(name.replace(EXTENSION, "")) } : [];
    }
    return namesIn(path)
      .filter((inner) => EXTENSION.test(inner))
      .map((inner) => ({ path: join(path, inner), tag: wholeTag(name) }));
  });
