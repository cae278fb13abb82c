import { demandsOf } from "../../build/catalog/demands";
import { type Finding, reporter } from "../../build/catalog/finding";
import type { Folder } from "../../build/catalog/folder";
import { builtIn, type Language, languagesOf } from "../../build/catalog/language";
import { checkReadable } from "../../build/catalog/readable";
import { idOf, isEntry } from "../../build/catalog/syntax";
import type { AnySchema } from "../../engine/types";
import type { Tag } from "../../wording/tags";
import { casesOf } from "../preview/cases";
import { renderer } from "../preview/render";
import { checkAcross } from "./across";
import { checkComplete, checkDiffers, checkTranslated, includedIn, isOnlyOfApp, reporterOf } from "./coverage";
import { checkDuplicates } from "./duplicates";
import { checkFunctions } from "./functions";
import { checkEntry, type Surroundings } from "./message";
import { isNewId, usesNewRelease } from "./release";
import { checkSchemas } from "./schema/labels";
import { checkRuleFormats } from "./schema/number-formats";
import { checkOptions } from "./schema/options";

/** Checks each entry, and gives the ids of those that have no error. */
function checkEntries(around: Omit<Surroundings, "included" | "report">, findings: Finding[]) {
  const included = includedIn(around.language);
  return around.language.files.flatMap((file) =>
    file.body.filter(isEntry).flatMap((entry) => {
      const before = findings.length;
      checkEntry(entry, { ...around, included, report: reporter(findings, file) });
      return findings.slice(before).some(({ level }) => level === "error") ? [] : idOf(entry);
    }),
  );
}

/** Formats built-in messages for real, which finds what reading cannot, such as `NUMBER()` of a text. */
function checkFormatting(ids: string[], language: Language, folder: Folder, findings: Finding[]): void {
  if (!ids.length) return;
  const render = renderer(language, folder);
  const report = reporterOf(language, findings);
  for (const id of ids) {
    const { failure } =
      casesOf(id, [language])
        .map(render)
        .find((each) => each.failure?.id === id) ?? {};
    // Samples lack the params that a schema adds, and a function that is missing has been reported.
    if (failure && !/Unknown (variable|function)/.test(failure.problem)) {
      report(language.own.get(id), "format-error", failure.problem);
    }
  }
}

/** One warning for all the files that lie too deep. */
function checkSkipped([first, ...more]: Folder["skipped"]): Finding[] {
  if (!first) return [];
  const what = more.length ? `this file and ${more.length} more are` : "this file is";
  const message = `${what} in a nested folder, and read only with --nested here and { nested: true } in loadMessages`;
  return [{ file: first.path, line: 1, column: 1, level: "new-warning", check: "skipped-file", message }];
}

/** The English against which the user's own messages are compared: `en`, or else the fullest of its regions. */
const englishAmong = (languages: readonly Language[]) =>
  languages
    .filter(({ tag, hasBaseInFolder }) => tag.language === "en" && !hasBaseInFolder)
    .sort((a, b) => b.own.size - a.own.size)[0];

/** Everything that is wrong with a folder of messages, in the order of its files. `only` leaves out other languages. */
export function checkFolder(folder: Folder, schemas: readonly AnySchema[], only?: readonly Tag[]): Finding[] {
  const { files, prefix } = folder;
  const isAsked = ({ tag }: { tag: Tag | undefined }) => !only || only.some(({ text }) => text === tag?.text);
  const findings = [
    ...files.filter(isAsked).flatMap((file) => checkReadable(file, folder)),
    ...checkFunctions(files.filter(isAsked), folder.functions),
  ];
  const languages = languagesOf(folder);
  const english = englishAmong(languages);
  const demands = demandsOf(schemas);
  const { declared } = demands;
  const isCurrent = usesNewRelease(folder);
  for (const language of languages.filter(isAsked)) {
    const report = reporterOf(language, findings);
    checkDuplicates(language, findings);
    const sound = checkEntries({ folder, isCurrent, language, english, declared }, findings);
    const builtInIds = sound.filter((id) => builtIn.has(id) && (isCurrent || !isNewId(id)));
    checkFormatting(builtInIds, language, folder, findings);
    checkComplete(language, folder, report);
    checkTranslated(language, report);
    if (folder.isShipped) checkDiffers(language, report);
  }
  checkAcross(languages, { english, declared, prefix }, findings);
  if (schemas.length) {
    const spoken = languages.filter((language) => !(prefix && isOnlyOfApp(language)));
    findings.push(...checkSchemas(schemas, demands, spoken, prefix), ...checkOptions(schemas, spoken, prefix));
    checkRuleFormats(schemas, reporter(findings, files.find(isAsked)!));
  }
  const order = new Map(files.filter(isAsked).map(({ path }, index) => [path, index]));
  const sorted = findings
    .filter(({ file }) => order.has(file))
    .sort((a, b) => order.get(a.file)! - order.get(b.file)! || a.line - b.line || a.column - b.column);
  return [...sorted, ...checkSkipped(folder.skipped.filter(isAsked))];
}
