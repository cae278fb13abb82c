import { formatPath } from "../errors/path";
import { escapeControls } from "../report/text";
import { say, type Translator, terse } from "../report/translator";
import type { Diagnostic } from "./diagnose";
import { drawExcerpt, paint } from "./frame/draw";

/** How `formatDiagnostics` writes. */
export interface FormatDiagnosticsOptions {
  /** The name that each error starts with. */
  readonly file?: string | undefined;
  /** Adds a terminal's color codes. */
  readonly color?: boolean | undefined;
}

export interface WordedDiagnostic extends Diagnostic {
  /** Not escaped. Without a position it starts with the path. */
  readonly message: string;
}

/** The diagnostics with their sentences. Two aliases or two rules can give one sentence at one place, kept once. */
export function worded(diagnostics: readonly Diagnostic[], translator: Translator): WordedDiagnostic[] {
  const seen = new Set<string>();
  return diagnostics
    .map((diagnostic) => {
      const { path, issue, start } = diagnostic;
      const where = start || !path.length ? "" : `${formatPath(path)}: `;
      return { ...diagnostic, message: where + say(issue, path, translator) };
    })
    .filter(({ start, message }) => seen.size < seen.add(`${start?.line} ${start?.column} ${message}`).size);
}

/** `file:line:column: message`, without the parts that are not known. */
export function headingOf({ start, message }: WordedDiagnostic, { file, color }: FormatDiagnosticsOptions): string {
  const where = [file, start?.line, start?.column].filter(Boolean).join(":");
  return (where && `${paint(`${escapeControls(where)}:`, "bold", color)} `) + escapeControls(message);
}

/**
 * Each error with its line, for a terminal. Control characters are escaped.
 *
 * @example formatDiagnostics(found, localizer.for("de", { medium: "file" }), { file: "app.yaml", color: true })
 */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  translator: Translator = terse,
  options: FormatDiagnosticsOptions = {},
): string {
  return worded(diagnostics, translator)
    .map((each) => `${headingOf(each, options)}\n${drawExcerpt(each.excerpt ?? [], options)}`.trimEnd())
    .join("\n\n");
}
