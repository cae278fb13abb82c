import { type Issue, ownMessage } from "../errors/issue";
import type { Params } from "../errors/param";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { walk } from "../errors/walk";
import { say, type Translator } from "./translator";

export const WIRE_VERSION = 1;

export interface WireError {
  path: Path;
  code: string;
  params: Params;
  /** What else the sentence may depend on. */
  hints?: Params;
  message?: string;
  messageId?: string;
  /** The code that `code` replaced. */
  baseCode?: string;
  /** `message` is the issue's own, so a client shows it in place of its translation. */
  ownMessage?: true;
  /** The part of an HTTP request that `path` is in. */
  in?: string;
}

export interface Wire {
  version: 1;
  errors: WireError[];
}

function toWireError(issue: Issue, path: Path, translator?: Translator): WireError {
  const error: WireError = { path, code: issue.code, params: issue.params };
  if (issue.hints) error.hints = issue.hints;
  const message = translator ? say(issue, path, translator) : (issue.message ?? issue.fallbackMessage);
  if (message !== undefined) error.message = message;
  if (issue.messageId) error.messageId = issue.messageId;
  if (issue.baseCode) error.baseCode = issue.baseCode;
  if ((translator ? ownMessage(issue) : issue.message) !== undefined) error.ownMessage = true;
  if (issue.in) error.in = issue.in;
  return error;
}

/** JSON to send or store, which `deserialize` reads back. With a translator each error has its sentence. */
export function serialize(tree: ErrorTree, translator?: Translator): Wire {
  const errors: WireError[] = [];
  walk(tree, (issues, path) => {
    for (const issue of issues) errors.push(toWireError(issue, path.slice(), translator));
  });
  return { version: WIRE_VERSION, errors };
}
