import type { WordedDiagnostic } from "../../diagnostics/format";
import { escapeControls } from "../../report/text";
import { repositoryPath } from "./paths";

const escaped = (text: string, special: RegExp) => escapeControls(text.replace(special, encodeURIComponent));

/** A workflow command of GitHub Actions, which shows the error beside its line. */
export function toAnnotation({ issue, start, end, message }: WordedDiagnostic, file: string): string {
  const isOneLine = start && end && start.line === end.line;
  const properties = Object.entries({
    file: file === "-" ? undefined : (repositoryPath(file) ?? file),
    line: start?.line,
    endLine: end?.line,
    // GitHub takes columns only within one line.
    col: isOneLine && start.column,
    endColumn: isOneLine && end.column,
    title: issue.code,
  }).flatMap(([name, value]) => (value ? `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}` : []));
  return `::error ${properties.join()}::${escaped(message, /[%\r\n]/g)}`;
}
