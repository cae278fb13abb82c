import * as ftl from "@fluent/syntax";
import type { SourceFile } from "../catalog/folder";

/** The name of each check. Scripts depend on them. */
export type Check =
  | "file-name"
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
  | "untranslated-code"
  | "untranslated-label"
  | "unused-label";

export type Severity = "error" | "warning";

export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly check: Check;
  readonly message: string;
}

/** Where in a file: a node, an offset, or nothing for what the file lacks. */
type Where = ftl.SyntaxNode | number | undefined;

export type Report = (where: Where, check: Check, message: string, severity?: Severity) => void;

export const reporter =
  (findings: Finding[], { path, text }: SourceFile): Report =>
  (where, check, message, severity = "error") => {
    // The span of an entry starts at its comment.
    const node = where instanceof ftl.Message || where instanceof ftl.Term ? where.id : where;
    const lines = text.slice(0, typeof node === "object" ? node.span!.start : (node ?? 0)).split("\n");
    findings.push({ file: path, line: lines.length, column: lines.at(-1)!.length + 1, severity, check, message });
  };

export const describeFinding = ({ file, line, column, severity, check, message }: Finding) =>
  `${file}:${line}:${column}: ${severity}: ${message} [${check}]`;

export const nameOf = (id: string, attribute?: string) => (attribute ? `${id}.${attribute}` : id);
