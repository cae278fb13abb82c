import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ODD_SPACE } from "../rules/text/blank";
import type { MessageError, Messages } from "./locale";
import { decodeSource } from "./node/decode";
import { messageFiles, NOT_A_TAG } from "./node/files";
import { parseSource } from "./source";

/** The options of `loadMessages`. */
export interface LoadOptions {
  /** Also reads the folders inside a language's folder, such as `de/forms/errors.ftl`. */
  readonly nested?: boolean | undefined;
  /** The `prefix` that `createLocalizer` is given. A broken entry whose id lacks it is then no error. */
  readonly prefix?: string | undefined;
  /** Told of each broken file or entry, while the rest loads. Without it, the first one throws. */
  readonly onError?: ((error: MessageError & { readonly file: string }) => void) | undefined;
}

/** The localizer's words for a broken entry, without its place, and with a cause that cannot be seen spelt out. */
const problemIn = (message: string) =>
  message.replace(/^.*?line \d+: /, "").replace(ODD_SPACE, "<no-break or wide space>");

/**
 * Reads `<tag>.ftl` and `<tag>/*.ftl` from a folder, for the `messages` option of `createLocalizer`.
 *
 * @example createLocalizer({ locales: [de], messages: loadMessages("locales") })
 */
export function loadMessages(folder: string | URL, { nested, prefix, onError }: LoadOptions = {}): Messages {
  const messages: Record<string, string[]> = {};
  for (const { path: file, tag } of messageFiles(typeof folder === "string" ? folder : fileURLToPath(folder), nested)) {
    const report = (problem: string, line?: number) => {
      const message = `saywhy: ${file}${line ? `, line ${line}` : ""}: ${problem}`;
      const error = Object.assign(new Error(message), { file, tag: tag?.text ?? "und", line });
      if (!onError) throw error;
      onError(error);
    };
    if (!tag) {
      report(NOT_A_TAG);
      continue;
    }
    const source = decodeSource(readFileSync(file));
    if (typeof source !== "string") {
      report(source.problem, source.line);
      continue;
    }
    // The localizer would find these too, but knows no file names.
    parseSource(source, tag.text, ({ message, line }) => report(problemIn(message), line), prefix);
    (messages[tag.text] ??= []).push(source);
  }
  return messages;
}
