import * as ftl from "@fluent/syntax";
import { NOT_A_TAG } from "../../fluent/node/files";
import { parseSource } from "../../fluent/source";
import type { SourceFile } from "../catalog/folder";
import type { Language } from "../catalog/language";
import { idOf, isEntry, keyOf, nodesOf } from "../catalog/syntax";
import { type Finding, type Report, reporter } from "./finding";

function explain({ content, span, annotations: [annotation] }: ftl.Junk, report: Report): void {
  const indent = /^ *([\t\u00a0\u3000]).*\S/m.exec(content);
  if (indent) {
    const character = indent[1] === "\t" ? "a tab" : "a no-break or wide space";
    report(
      span!.start + indent.index + indent[0].indexOf(indent[1]!),
      "syntax",
      `indent with spaces, not ${character}`,
    );
  } else {
    const isStray = annotation!.code === "E0002";
    const message = isStray ? 'expected "id = text", a comment or an indented line' : annotation!.message;
    report(annotation, "syntax", message);
  }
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
    const message = "the localizer cannot read this entry: write it more plainly";
    findings.push({ file: file.path, line, column: 1, severity: "error", check: "syntax", message });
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
