import type { FolderOptions } from "../build/catalog/folder";

// The flags of every command that reads an app's own folder of messages.

export const FOLDER_FLAGS = {
  prefix: { type: "string" },
  nested: { type: "boolean" },
  function: { type: "string", multiple: true },
} as const;

export const FOLDER_HELP = `  --prefix <text>       Only ids that start with this, such as saywhy-, are for saywhy
  --nested              Also read the folders inside a language's folder
  --function <NAME>     A function that the app gives its messages. Can be given more than once.`;

export function demandPrefix(prefix = ""): string {
  if (!/^([a-z][\w-]*)?$/i.test(prefix))
    throw new Error(`--prefix must be the start of an id, such as saywhy-, not "${prefix}"`);
  return prefix;
}

export function folderOptions(given: { prefix?: string; nested?: boolean; function?: string[] }): FolderOptions {
  const functions = given.function?.flatMap((names) => names.split(",")) ?? [];
  const wrong = functions.find((name) => !/^[A-Z][A-Z\d_-]*$/.test(name));
  if (wrong !== undefined) throw new Error(`--function must be a name in capitals, such as PLATFORM, not "${wrong}"`);
  return { prefix: demandPrefix(given.prefix), nested: given.nested, functions };
}
