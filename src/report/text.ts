import { formatPath } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import { entries } from "../errors/walk";
import { say, type Translator, terse } from "./translator";

export interface TextOptions {
  /** Joins the errors with `; `, for a log line. */
  readonly oneLine?: boolean | undefined;
}

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Escapes what could move a terminal's cursor, forge a log line or reverse the text around it. */
export const escapeControls = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cs}\u2028-\u202e\u2066\u2067]/gu,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** `path: message` lines for terminals and logs, with control characters escaped. */
export const formatText = (tree: ErrorTree, translator: Translator = terse, options?: TextOptions): string =>
  entries(tree)
    .map(([path, issue]) => escapeControls((path.length ? `${formatPath(path)}: ` : "") + say(issue, path, translator)))
    .join(options?.oneLine ? "; " : "\n");
