import * as ftl from "@fluent/syntax";
import { type Finding, reporter } from "../../build/catalog/finding";
import type { Language } from "../../build/catalog/language";
import { idOf, isEntry, keyOf, nodesOf } from "../../build/catalog/syntax";

const repeated = <Item>(items: readonly Item[], name: (item: Item) => unknown) =>
  items.filter((item, index) => items.findIndex((other) => name(other) === name(item)) < index);

/** A message, attribute or variant that a language has twice. */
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
