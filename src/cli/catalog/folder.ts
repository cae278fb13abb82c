import { readFileSync, realpathSync } from "node:fs";
import * as ftl from "@fluent/syntax";
import { decodeSource, type Undecodable } from "../../fluent/node/decode";
import { messageFiles } from "../../fluent/node/files";
import type { Tag } from "../../fluent/tags";
import { shippedFolder } from "../package";

export interface SourceFile {
  readonly path: string;
  readonly tag: Tag | undefined;
  /** Empty if the file is `undecodable`. */
  readonly text: string;
  readonly undecodable?: Undecodable | undefined;
  readonly body: ftl.Resource["body"];
}

export interface Folder {
  readonly files: readonly SourceFile[];
  /** It is the package's own `locales/`, so it stands in for what was built from it. */
  readonly isShipped: boolean;
}

export const NO_FOLDER: Folder = { files: [], isShipped: false };

export const parse = (text: string) => ftl.parse(text, { withSpans: true }).body;

/** Parses a folder's `.ftl` files, broken ones too. */
export function readFolder(folder: string): Folder {
  const files = messageFiles(folder).map(({ path, tag }) => {
    const source = decodeSource(readFileSync(path));
    const [text, undecodable] = typeof source === "string" ? [source] : ["", source];
    return { path, tag, text, undecodable, body: parse(text) };
  });
  if (!files.length) throw new Error(`${folder}: no .ftl files here; expected <tag>.ftl or <tag>/*.ftl`);
  return { files, isShipped: realpathSync(folder) === realpathSync(shippedFolder()) };
}
