import shipped from "saywhy/locales/all";
import { describeFinding, nameOf } from "../../build/catalog/finding";
import { type Folder, NO_FOLDER, readFolder } from "../../build/catalog/folder";
import { builtIn, type Language, languageOf } from "../../build/catalog/language";
import { isPart } from "../../build/catalog/prefix";
import { checkReadable } from "../../build/catalog/readable";
import { labelParts } from "../../build/catalog/syntax";
import pseudo from "../../fluent/pseudo";
import { escapeControls } from "../../report/text";
import { includedIn } from "../check/coverage";
import { type Command, demandTag, readArguments } from "../command";
import { FOLDER_FLAGS, FOLDER_HELP, folderOptions } from "../folder-flags";
import { casesOf } from "./cases";
import { type Row, toHtml } from "./html";
import { describeParams, noteOn, renderer } from "./render";

function findLanguage(given: string, folder: Folder): Language {
  const language = languageOf(demandTag(given), folder);
  if (language.all.size || language.files.length) return language;
  const tags = [...shipped, pseudo].map(({ tag }) => tag).join(", ");
  throw new Error(`no messages in ${language.tag.text}: give their folder with --messages, or choose from ${tags}`);
}

/** Without the rows that read as an earlier one of the same pattern does. */
function distinct(rows: readonly Row[]): Row[] {
  const keys = rows.map(({ shown, cells }) => JSON.stringify([shown.attribute, cells]));
  return rows.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

/** The rows of each message: the built-in ones, then the user's own in any of `sources`. */
function groupsOf(languages: readonly Language[], sources: readonly Language[], folder: Folder): Row[][] {
  const ids = sources.flatMap((language) => {
    const included = includedIn(language);
    return [...language.all.keys()].filter((id) => !isPart(id) && (labelParts(id) || !included.has(id)));
  });
  const renderers = languages.map((language) => renderer(language, folder));
  return [...new Set([...builtIn.keys(), ...ids])].map((id) => {
    const cases = casesOf(id, languages.some(({ all }) => all.has(id)) ? languages : sources);
    return distinct(cases.map((shown) => ({ shown, cells: renderers.map((render) => render(shown)) })));
  });
}

function toLine({ shown, cells: [cell] }: Row): string {
  const [params, note] = [describeParams(shown), noteOn(cell!)];
  const name = nameOf(shown.id, shown.attribute) + (params && ` (${params})`);
  return escapeControls(`${name}: ${cell!.text}${note ? `  !! ${note}` : ""}`);
}

export const command: Command = {
  help: `Usage: saywhy preview <tag>... [options]

Prints every message of a language, with sample values that reach each of its forms.

  --messages <folder>   Your own .ftl files, over what ships
  --html                Print a page with the languages side by side, next to English
${FOLDER_HELP}

Exit status: 0, or 1 if a file of these languages is broken; 2 for a wrong call.`,

  run(args, { print, warn }) {
    const { values, positionals } = readArguments(args, {
      ...FOLDER_FLAGS,
      messages: { type: "string" },
      html: { type: "boolean" },
    });
    if (!positionals.length) throw new Error("preview needs a language: saywhy preview <tag>");
    const folder = values.messages === undefined ? NO_FOLDER : readFolder(values.messages, folderOptions(values));
    const english = findLanguage("en", folder);
    const languages = positionals.map((tag) => findLanguage(tag, folder));
    if (values.html) {
      const columns = [...new Map([english, ...languages].map((each) => [each.tag.text, each])).values()];
      const tags = columns.map(({ tag }) => tag);
      print(toHtml(tags, groupsOf(columns, columns, folder)));
    } else {
      for (const language of languages) {
        if (languages.length > 1) print(`# ${language.tag.text}`);
        print(groupsOf([language], [english, language], folder).flat().map(toLine).join("\n"));
      }
    }
    const isShown = (name: string) => languages.some(({ tag }) => tag.language === name);
    const broken = folder.files
      .filter(({ tag }) => !tag || isShown(tag.language))
      .flatMap((file) => checkReadable(file, folder));
    for (const finding of broken) warn(describeFinding(finding));
    if (folder.skipped[0]) warn(`${folder.skipped[0].path} is in a nested folder, and is read only with --nested`);
    return broken.length ? 1 : 0;
  },
};
