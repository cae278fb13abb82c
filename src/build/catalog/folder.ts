import { readFileSync, realpathSync } from "node:fs";
import * as ftl from "@fluent/syntax";
import { decodeSource, type Undecodable } from "../../fluent/node/decode";
import { type MessageFile, messageFiles } from "../../fluent/node/files";
import { shippedFolder } from "../package";
import { splitByPrefix } from "./prefix";
import type { Entry } from "./syntax";

export interface SourceFile extends MessageFile {
  /** Empty if the file is `undecodable`. */
  readonly text: string;
  readonly undecodable?: Undecodable | undefined;
  /** All that is in the file. With a prefix, only the entries that have it, which have lost it here. */
  readonly body: ftl.Resource["body"];
  /** With a prefix: the terms and the app's own messages, which those in `body` may include. */
  readonly ofApp: readonly Entry[];
}

/** How an app keeps its messages. */
export interface FolderOptions {
  readonly prefix?: string | undefined;
  readonly nested?: boolean | undefined;
  /** The names of the app's own functions. */
  readonly functions?: readonly string[] | undefined;
}

export interface Folder {
  readonly files: readonly SourceFile[];
  /** The files that only `nested` would read. */
  readonly skipped: readonly MessageFile[];
  readonly prefix: string;
  readonly functions: readonly string[];
  /** It is the package's own `locales/`, so it stands in for what was built from it. */
  readonly isShipped: boolean;
}

export const NO_FOLDER: Folder = { files: [], skipped: [], prefix: "", functions: [], isShipped: false };

export const parse = (text: string) => ftl.parse(text, { withSpans: true }).body;

function read(file: MessageFile) {
  const source = decodeSource(readFileSync(file.path));
  const [text, undecodable] = typeof source === "string" ? [source] : ["", source];
  try {
    return { ...file, text, undecodable, body: parse(text) };
  } catch {
    throw new Error(`${file.path}: its braces are nested too deeply to be read`);
  }
}

/** Parses a folder's `.ftl` files, broken ones too: `checkReadable` tells what is wrong with each. */
export function readFolder(folder: string, { prefix = "", nested, functions = [] }: FolderOptions = {}): Folder {
  const files = messageFiles(folder, nested).map(read);
  const paths = new Set(files.map(({ path }) => path));
  const skipped = messageFiles(folder, true).filter(({ path }) => !paths.has(path));
  if (!files.length) {
    const advice = skipped[0] ? `read ${skipped[0].path} with --nested` : "expected <tag>.ftl or <tag>/*.ftl";
    throw new Error(`${folder}: no .ftl files here; ${advice}`);
  }
  const split = splitByPrefix(
    files.map(({ body }) => body),
    prefix,
  );
  return {
    files: files.map((file, index) => ({ ...file, ...split[index]! })),
    skipped,
    prefix,
    functions,
    isShipped: realpathSync(folder) === realpathSync(shippedFolder()),
  };
}
