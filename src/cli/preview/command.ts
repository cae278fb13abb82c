import shipped from "saywhy/locales/all";
import pseudo from "../../fluent/pseudo";
import { escapeControls } from "../../report/text";
import { type Folder, NO_FOLDER, readFolder } from "../catalog/folder";
import { builtIn, type Language, languageOf } from "../catalog/language";
import { labelParts } from "../catalog/syntax";
import { includedIn } from "../check/coverage";
import { checkReadable } from "../check/file";
import { describeFinding, nameOf } from "../check/finding";
import { type Command, demandTag, readArguments } from "../command";
import { casesOf } from "./cases";
import { type Row, toHtml } from "./html";
import { describeParams, noteOn, renderer } from "./render";

function findLanguage(given: string, folder: Folder): Language {
  const language = languageOf(demandTag(given), folder);
  if (language.all.size || language.files.length) return language;
  const tags = [...shipped, pseudo].map(({ tag }) => tag).join(", ");
  throw new Error(`no messages in ${language.tag.text}: give their folder with --messages, or choose from ${tags}`);
}

/** The rows of each message: the built-in ones, then the user's own in any of `sources`. */
function groupsOf(languages: readonly Language[], sources: readonly Language[], folder: Folder): Row[][] {
  const ids = sources.flatMap((language) => {
    const included = includedIn(language);
    return [...language.all.keys()].filter((id) => !id.startsWith("-") && (labelParts(id) || !included.has(id)));
  });
  const renderers = languages.map((language) => renderer(language, folder));
  return [...new Set([...builtIn.keys(), ...ids])].map((id) =>
    casesOf(id, languages.some(({ all }) => all.has(id)) ? languages : sources).map((shown) => ({
      shown,
      cells: renderers.map((render) => render(shown)),
    })),
  );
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

Exit status: 0, or 1 if a file of these languages is broken; 2 for a wrong call.`,

  run(args, { print, warn }) {
    const { values, positionals } = readArguments(args, { messages: { type: "string" }, html: { type: "boolean" } });
    if (!positionals.length) throw new Error("preview needs a language: saywhy preview <tag>");
    const folder = values.messages === undefined ? NO_FOLDER : readFolder(values.messages);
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
    const broken = folder.files.filter(({ tag }) => !tag || isShown(tag.language)).flatMap(checkReadable);
    for (const finding of broken) warn(describeFinding(finding));
    return broken.length ? 1 : 0;
  },
};
