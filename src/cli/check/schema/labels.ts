import type { Demands } from "../../../build/catalog/demands";
import type { Finding } from "../../../build/catalog/finding";
import type { Language } from "../../../build/catalog/language";
import { attributeNames, labelParts } from "../../../build/catalog/syntax";
import { isLabel } from "../../../build/catalog/variables";
import type { AnySchema } from "../../../engine/types";
import { labelIds } from "../../../wording/labels";
import { everydayLabelId } from "../../../wording/parts/fields/everyday-labels";
import { isBroken, reporterOf } from "../coverage";
import { fieldPaths, labelMatcher } from "./fields";

/** Whether each language has what the schemas need, and labels only fields that they have. */
export function checkSchemas(
  roots: readonly AnySchema[],
  demands: Demands,
  languages: readonly Language[],
  prefix: string,
) {
  const findings: Finding[] = [];
  const paths = fieldPaths(roots);
  const labelsField = labelMatcher(roots);
  const labelsOf = ({ all }: Language) => [...all].filter(([id]) => isLabel(id, demands.declared));
  const usesLabels = languages.some((language) => labelsOf(language).some(([, { value }]) => value));
  for (const language of languages) {
    const { tag, own, all } = language;
    const report = reporterOf(language, findings);
    const labels = labelsOf(language);
    for (const [id, entry] of labels) {
      if (own.has(id) && !labelsField(labelParts(id)!.keys)) {
        report(entry, "unused-label", `${id} matches no field of the schema`, "warning");
      }
    }
    if (language.hasBaseInFolder) continue;
    for (const [id, kind] of demands.needed) {
      const isByField = kind === "code" && labels.some(([, entry]) => attributeNames(entry).includes(id));
      if (all.get(id)?.value || isByField || isBroken(language, id, prefix)) continue;
      report(
        undefined,
        "untranslated-code",
        `${tag.text} has no message for the ${kind} ${id}${prefix && `, such as ${prefix}${id}`}`,
      );
    }
    const labelled = new Set(labels.flatMap(([id, { value }]) => (value ? `field-${labelParts(id)!.keys}` : [])));
    const hasLabel = (path: readonly string[]) =>
      labelIds(path).some((id) => labelled.has(id) || isBroken(language, id, prefix)) ||
      all.has(everydayLabelId(path.at(-1)!, tag.text));
    const unlabelled = new Map<string, readonly string[]>();
    for (const path of paths.filter((each) => !hasLabel(each))) {
      const id = labelIds(path).at(-1)!;
      if (!unlabelled.has(id)) unlabelled.set(id, path);
    }
    // Keys are usually English, and an app without labels may never show one.
    const severity = usesLabels && tag.language !== "en" ? "error" : "warning";
    for (const [id, path] of unlabelled) {
      report(
        undefined,
        "untranslated-label",
        `${tag.text} has no label for ${path.join(".")}, such as ${prefix}${id}`,
        severity,
      );
    }
  }
  return findings;
}
