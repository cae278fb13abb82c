import type * as ftl from "@fluent/syntax";
import type { SourceFile } from "./folder";
import { isEntry } from "./syntax";

/** The name of each check. Scripts depend on them. */
export type Check =
  | "file-name"
  | "skipped-file"
  | "encoding"
  | "syntax"
  | "duplicate"
  | "unknown-variable"
  | "unknown-function"
  | "unknown-reference"
  | "unknown-attribute"
  | "format-error"
  | "missing-limit"
  | "missing-variable"
  | "missing-plural"
  | "unknown-plural"
  | "missing-message"
  | "missing-attribute"
  | "still-english"
  | "near-miss"
  | "id-clash"
  | "stray-message"
  | "same-as-base"
  | "unknown-format"
  | "untranslated-code"
  | "untranslated-label"
  | "untranslated-option"
  | "unused-label";

/** `new-warning` is about something that release 1.0 did not ask for. */
export type Level = "error" | "warning" | "new-warning";

export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Finding extends Place {
  readonly file: string;
  /** Just past what is meant. Absent where the file lacks something, and so has no place for it. */
  readonly end?: Place | undefined;
  readonly level: Level;
  readonly check: Check;
  readonly message: string;
}

/** Where in a file: a node, an offset, or nothing for what the file lacks. */
type Where = ftl.SyntaxNode | number | undefined;

export type Report = (where: Where, check: Check, message: string, level?: Level) => void;

function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The offsets of a node, as far as its first line goes. */
function rangeOf(where: NonNullable<Where>, text: string): [start: number, end: number] {
  if (typeof where === "number") return [where, where + 1];
  // The span of an entry starts at its comment.
  const { start, end } = (isEntry(where) ? where.id : where).span!;
  const [firstLine = ""] = text.slice(start, end).split("\n", 1);
  return [start, start + Math.max(firstLine.length, 1)];
}

export const reporter =
  (findings: Finding[], { path, text }: SourceFile): Report =>
  (where, check, message, level = "error") => {
    const [start, end] = where === undefined ? [] : rangeOf(where, text).map((offset) => placeAt(text, offset));
    findings.push({ file: path, line: 1, column: 1, ...start, end, level, check, message });
  };

export const severityOf = ({ level }: Finding) => (level === "error" ? "error" : "warning");

/** A finding in one line, as compilers print them. */
export const describeFinding = (finding: Finding) =>
  `${finding.file}:${finding.line}:${finding.column}: ${severityOf(finding)}: ${finding.message} [${finding.check}]`;

export const nameOf = (id: string, attribute?: string) => (attribute ? `${id}.${attribute}` : id);
