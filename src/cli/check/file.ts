import * as ftl from "@fluent/syntax";
import { ODD_SPACE } from "../../fluent/node/decode";
import { NOT_A_TAG } from "../../fluent/node/files";
import { parseSource } from "../../fluent/source";
import type { SourceFile } from "../catalog/folder";
import type { Language } from "../catalog/language";
import { idOf, isEntry, keyOf, nodesOf } from "../catalog/syntax";
import { type Finding, type Report, reporter } from "./finding";

const ODD_INDENT = new RegExp(`^( *)(\\t|${ODD_SPACE.source}).*\\S`, "m");

/** Reports the first line of `text` whose indent only looks like spaces. `start` is where `text` is in its file. */
function explainIndent(text: string, start: number, report: Report): boolean {
  const indent = ODD_INDENT.exec(text);
  if (!indent) return false;
  const character = indent[2] === "\t" ? "a tab" : "a no-break or wide space";
  report(start + indent.index + indent[1]!.length, "syntax", `indent with spaces, not ${character}`);
  return true;
}

function explain({ content, span, annotations: [annotation] }: ftl.Junk, report: Report): void {
  if (explainIndent(content, span!.start, report)) return;
  let { message } = annotation!;
  if (annotation!.code === "E0002") message = 'expected "id = text", a comment or an indented line';
  const found = content.charAt(annotation!.span!.start - span!.start);
  if (ODD_SPACE.test(found)) message = "use a plain space here, not a no-break or wide one";
  report(annotation, "syntax", message);
}

/** What keeps a file, or part of it, from being read. */
export function checkReadable(file: SourceFile): Finding[] {
  const findings: Finding[] = [];
  const report = reporter(findings, file);
  if (!file.tag) report(undefined, "file-name", NOT_A_TAG);
  if (file.undecodable) {
    const { line, column, problem } = file.undecodable;
    findings.push({ file: file.path, line, column, severity: "error", check: "encoding", message: problem });
  }
  const junk = file.body.filter((entry) => entry instanceof ftl.Junk);
  for (const each of junk) explain(each, report);
  if (junk.length) return findings;
  // The localizer has a parser of its own, and has the last word.
  parseSource(file.text, "", ({ line = 1 }) => {
    const at = file.text.split("\n", line - 1).reduce((offset, each) => offset + each.length + 1, 0);
    const end = file.body.find(({ span }) => span!.end > at)?.span?.end;
    if (explainIndent(file.text.slice(at, end), at, report)) return;
    report(at, "syntax", "the localizer cannot read this entry: write it more plainly");
  });
  return findings;
}

const repeated = <Item>(items: readonly Item[], name: (item: Item) => unknown) =>
  items.filter((item, index) => items.findIndex((other) => name(other) === name(item)) < index);

export function checkDuplicates({ files }: Language, findings: Finding[]): void {
  const firstAt = new Map<string, () => string>();
  for (const file of files) {
    const report = reporter(findings, file);
    for (const entry of file.body.filter(isEntry)) {
      const id = idOf(entry);
      const first = firstAt.get(id);
      if (first) report(entry, "duplicate", `${id} is already defined at ${first()}`);
      else firstAt.set(id, () => `${file.path}:${ftl.lineOffset(file.text, entry.id.span!.start) + 1}`);
      for (const attribute of repeated(entry.attributes, (each) => each.id.name)) {
        report(attribute, "duplicate", `${id} has .${attribute.id.name} twice`);
      }
      for (const variant of nodesOf(entry, ftl.SelectExpression).flatMap(({ variants }) => repeated(variants, keyOf))) {
        report(variant, "duplicate", `${id} has the variant [${keyOf(variant)}] twice`);
      }
    }
  }
}
