import * as ftl from "@fluent/syntax";
import { NOT_A_TAG } from "../../fluent/node/files";
import { badIndentIn, parseSource } from "../../fluent/source";
import { ODD_SPACE } from "../../rules/text/blank";
import { type Finding, type Report, reporter } from "./finding";
import type { Folder, SourceFile } from "./folder";

/** Reports the first line of `text` whose indent only looks like spaces. `start` is where `text` is in its file. */
function explainIndent(text: string, start: number, report: Report): boolean {
  const indent = badIndentIn(text);
  if (indent) report(start + indent.offset, "syntax", indent.problem);
  return !!indent;
}

function explain({ content, span, annotations: [annotation] }: ftl.Junk, report: Report): void {
  if (explainIndent(content, span!.start, report)) return;
  let { message } = annotation!;
  if (annotation!.code === "E0002") message = 'expected "id = text", a comment or an indented line';
  const found = content.charAt(annotation!.span!.start - span!.start);
  if (ODD_SPACE.test(found)) message = "use a plain space here, not a no-break or wide one";
  report(annotation, "syntax", message);
}

/** What keeps a file, or one of saywhy's entries in it, from being read, each with its line and column. */
export function checkReadable(file: SourceFile, { prefix }: Pick<Folder, "prefix">): Finding[] {
  const findings: Finding[] = [];
  const report = reporter(findings, file);
  if (!file.tag) report(undefined, "file-name", NOT_A_TAG);
  if (file.undecodable) {
    const { line, column, problem } = file.undecodable;
    findings.push({ file: file.path, line, column, level: "error", check: "encoding", message: problem });
  }
  const junk = file.body.filter((entry) => entry instanceof ftl.Junk);
  for (const each of junk) explain(each, report);
  if (junk.length) return findings;
  // The localizer has a parser of its own, and has the last word.
  const onError = ({ line = 1 }) => {
    const at = file.text.split("\n", line - 1).reduce((offset, each) => offset + each.length + 1, 0);
    if (explainIndent(file.text.slice(at).split(/\n(?=[\w#-])/, 1)[0]!, at, report)) return;
    report(at, "syntax", "the localizer cannot read this entry: write it more plainly");
  };
  parseSource(file.text, "", onError, prefix);
  return findings;
}
