import type { AnySchema } from "../../schema/types";
import type { Folder } from "../catalog/folder";
import { builtIn, type Language, languagesOf } from "../catalog/language";
import { idOf, isEntry } from "../catalog/syntax";
import type { Declared } from "../catalog/variables";
import { casesOf } from "../preview/cases";
import { renderer } from "../preview/render";
import { checkAcross, checkComplete, checkTranslated, includedIn, reporterOf } from "./coverage";
import { checkDuplicates, checkReadable } from "./file";
import { type Finding, reporter } from "./finding";
import { checkEntry } from "./message";
import { checkSchemas, demandsOf } from "./schema";

/** Checks each entry, and gives the ids of those that have no error. */
function checkEntries(language: Language, english: Language | undefined, declared: Declared, findings: Finding[]) {
  const included = includedIn(language);
  return language.files.flatMap((file) =>
    file.body.filter(isEntry).flatMap((entry) => {
      const before = findings.length;
      checkEntry(entry, { language, english, declared, included, report: reporter(findings, file) });
      return findings.slice(before).some(({ severity }) => severity === "error") ? [] : idOf(entry);
    }),
  );
}

/** Formats built-in messages for real, which finds what reading cannot, such as `NUMBER()` of a text. */
function checkFormatting(ids: string[], language: Language, folder: Folder, findings: Finding[]): void {
  const render = renderer(language, folder);
  const report = reporterOf(language, findings);
  for (const id of ids.filter((each) => builtIn.has(each))) {
    const { failure } =
      casesOf(id, [language])
        .map(render)
        .find((each) => each.failure?.id === id) ?? {};
    // Samples lack the params that a schema adds.
    if (failure && !failure.problem.includes("Unknown variable")) {
      report(language.own.get(id), "format-error", failure.problem);
    }
  }
}

/** Everything that is wrong with a folder of messages, in the order of its files. */
export function checkFolder(folder: Folder, schemas: readonly AnySchema[]): Finding[] {
  const findings = folder.files.flatMap(checkReadable);
  const languages = languagesOf(folder);
  const english = languages.find(({ tag }) => tag.text === "en");
  const demands = demandsOf(schemas);
  for (const language of languages) {
    checkDuplicates(language, findings);
    checkFormatting(checkEntries(language, english, demands.declared, findings), language, folder, findings);
    checkComplete(language, reporterOf(language, findings));
    checkTranslated(language, reporterOf(language, findings));
  }
  checkAcross(languages, demands.declared, findings);
  if (schemas.length) findings.push(...checkSchemas(schemas, demands, languages));
  const order = folder.files.map(({ path }) => path);
  return findings.sort(
    (a, b) => order.indexOf(a.file) - order.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
