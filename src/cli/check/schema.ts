import { type Issue, issue, ownMessage, type Wording } from "../../errors/issue";
import type { Params } from "../../errors/param";
import { labelIds } from "../../fluent/labels";
import { reachable } from "../../schema/reachable";
import type { AnyRule, AnySchema } from "../../schema/types";
import type { Language } from "../catalog/language";
import { samplesOf } from "../catalog/samples";
import { attributeNames, labelParts } from "../catalog/syntax";
import { type Declared, isLabel } from "../catalog/variables";
import { isBroken, reporterOf } from "./coverage";
import { fieldPaths, labelMatcher } from "./fields";
import type { Finding } from "./finding";

/** What schemas ask of the messages. */
export interface Demands {
  readonly declared: Declared;
  /** The ids that every language needs, and what each is to the schema. */
  readonly needed: ReadonlyMap<string, "code" | "message id">;
}

const isCustom = (rule: AnyRule) => /^(custom|custom-async|fields)$/.test(rule.name);

function issuesOf(rule: AnyRule): Issue[] {
  if (rule.name === "wording") {
    return Object.entries(rule.params ?? {}).flatMap(([code, wording]) =>
      wording ? issue(code, {}, wording as Wording) : [],
    );
  }
  if (!rule.issue) return (rule.params?.issues as Issue[] | undefined) ?? [];
  const codes = isCustom(rule) ? (rule.params?.codes as string[] | undefined) : undefined;
  if (!codes?.length) return [rule.issue];
  const { baseCode, code, messageId, params } = rule.issue;
  const wording = { code: baseCode && code, messageId, params, message: ownMessage(rule.issue) };
  return codes.map((each) => issue(each, {}, wording));
}

export function demandsOf(roots: readonly AnySchema[]): Demands {
  const declared = new Map<string, Params | undefined>();
  const needed = new Map<string, "code" | "message id">();
  for (const rule of roots.flatMap((root) => [...reachable(root)]).flatMap(({ rules }) => rules)) {
    for (const found of issuesOf(rule)) {
      const { code, baseCode = code, messageId } = found;
      const samples = samplesOf(baseCode) ?? [];
      const made = {
        ...Object.assign({}, ...samples),
        ...(baseCode === "type" && { alternatives: [] }),
        ...found.params,
      };
      for (const id of new Set([code, baseCode, messageId ?? code])) {
        const isOpen = isCustom(rule) || (declared.has(id) && !declared.get(id));
        if (samplesOf(id)) {
          const added = Object.entries(found.params).filter(([name]) => !samplesOf(id)!.some((each) => name in each));
          declared.set(id, { ...declared.get(id), ...Object.fromEntries(added) });
        } else declared.set(id, isOpen ? undefined : { ...declared.get(id), ...made });
      }
      if (ownMessage(found) !== undefined) continue;
      // A built-in rule with a new code keeps its own message until the code has one.
      const isWorded = samplesOf(code) || (samples.length && baseCode !== "invalid");
      if (messageId) needed.set(messageId, "message id");
      else if (!isWorded && !needed.has(code)) needed.set(code, "code");
    }
  }
  return { declared, needed };
}

/** Whether each language has what the schemas need, and labels only fields that they have. */
export function checkSchemas(roots: readonly AnySchema[], demands: Demands, languages: readonly Language[]) {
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
      if (all.get(id)?.value || isByField || isBroken(language, id)) continue;
      report(undefined, "untranslated-code", `${tag.text} has no message for the ${kind} ${id}`);
    }
    const labelled = new Set(labels.flatMap(([id, { value }]) => (value ? `field-${labelParts(id)!.keys}` : [])));
    const unlabelled = paths.filter((path) => !labelIds(path).some((id) => labelled.has(id) || isBroken(language, id)));
    // Keys are usually English, and an app without labels may never show one.
    const severity = usesLabels && tag.language !== "en" ? "error" : "warning";
    for (const [id, path] of new Map(unlabelled.reverse().map((path) => [labelIds(path).at(-1), path]))) {
      report(
        undefined,
        "untranslated-label",
        `${tag.text} has no label for ${path.join(".")}, such as ${id}`,
        severity,
      );
    }
  }
  return findings;
}
