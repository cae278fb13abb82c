import { hasCode } from "../../errors/codes";
import type { Issue } from "../../errors/issue";
import { firstNonUtf8, ODD_SPACE } from "../../fluent/node/decode";
import { decodeText } from "../../input/decode-text";

// An issue is worded for anyone and quotes nothing. At a terminal, the likely cause can be named as well.

function syntaxHint(text: string, format: string, line: number, column: number): string | undefined {
  const lines = text.split(/\r\n?|\n/);
  const whole = lines[line - 1] ?? "";
  const rest = whole.slice(column - 1);
  if (whole.startsWith("```")) return "remove the Markdown fence";
  if (format === "YAML" && /^ *\t/.test(whole)) return "indent with spaces, not a tab";
  // Within quotes it is only text.
  if (ODD_SPACE.test(whole.split(/["']/)[0] + rest.charAt(0))) return "replace the no-break or wide space";
  if (format !== "JSON") return;
  if (/^(\/[/*]|#)/.test(rest)) return "JSON has no comments";
  if (/^-?(NaN|Infinity)/.test(rest)) return "JSON has no NaN or Infinity";
  if (/^['‘“„]/.test(rest)) return 'JSON needs straight double quotes (")';
  const before = lines.slice(0, line - 1).join("") + whole.slice(0, column - 1);
  if (/^[}\]]/.test(rest) && before.trimEnd().endsWith(",")) return "remove the comma after the last item";
}

/** What probably went wrong with an invalid document as a whole. `issue` is the first at its root. */
export function hintFor(bytes: Buffer, issue: Issue | undefined, charset: string | undefined): string | undefined {
  if (issue && hasCode(issue, "undecodable")) {
    const place = issue.params.charset === "UTF-8" && firstNonUtf8(bytes);
    if (!place) return;
    return `line ${place.line}, column ${place.column}: save it as UTF-8, or give its --charset, such as windows-1252`;
  }
  if (!bytes.length) return "it is empty";
  if (!issue || !hasCode(issue, "malformed")) return;
  const { format, line, column = 1 } = issue.params;
  const decoded = decodeText(bytes, charset);
  const hint = line && decoded.ok && syntaxHint(decoded.text, format, line, column);
  return hint ? `line ${line}: ${hint}` : undefined;
}
