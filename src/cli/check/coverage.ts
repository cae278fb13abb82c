import * as ftl from "@fluent/syntax";
import { builtIn, type Language } from "../catalog/language";
import { samplesOf } from "../catalog/samples";
import { attributeNames, type Entry, idOf, nodesOf, referencesOf } from "../catalog/syntax";
import { type Declared, isLabel } from "../catalog/variables";
import { type Finding, type Report, reporter } from "./finding";

const MAX_LISTED = 10;

export const includedIn = ({ all }: Language) => new Set(referencesOf([...all.values()]).map(idOf));

/** Reports at a node in whichever file has it, and otherwise at the top of the language's first file. */
export const reporterOf =
  ({ files }: Language, findings: Finding[]): Report =>
  (where, ...finding) => {
    const file = files.find(({ body }) => body.some((entry) => entry === where));
    reporter(findings, file ?? files[0]!)(file && where, ...finding);
  };

/** An entry that does not parse has its error already. */
export const isBroken = ({ files }: Language, id: string) =>
  files.some(
    ({ body, undecodable }) =>
      undecodable || body.some((entry) => entry instanceof ftl.Junk && /^[\w-]*/.exec(entry.content)![0] === id),
  );

/** A language that does not ship must bring every built-in message itself. */
export function checkComplete(language: Language, report: Report): void {
  const { tag, own, isShipped, hasBaseInFolder } = language;
  const missing = [...builtIn.keys()].filter((id) => !own.has(id));
  // A file that restates most of a shipped language is meant to replace it, though gaps do no harm.
  if (hasBaseInFolder || (isShipped && missing.length > builtIn.size / 2)) return;
  const severity = isShipped ? "warning" : "error";
  const ids = missing.filter((id) => !isBroken(language, id));
  const lacks = ids.length > MAX_LISTED ? [`${ids.length} built-in messages: ${ids.join(", ")}`] : ids;
  for (const what of lacks) report(undefined, "missing-message", `${tag.text} lacks ${what}`, severity);
  for (const [id, entry] of own) {
    for (const name of attributeNames(builtIn.get(id))) {
      if (!attributeNames(entry).includes(name)) report(entry, "missing-attribute", `${id} lacks .${name}`, severity);
    }
  }
}

const textsOf = (entry: Entry | undefined) => nodesOf(entry, ftl.TextElement).map(({ value }) => value);

/** What is left to do in a file from `new-locale`. */
export function checkTranslated({ tag, own }: Language, report: Report): void {
  if (tag.language === "en") return;
  const left = [...own].filter(([id, entry]) =>
    textsOf(entry).some(
      (text) => /[a-z]{2} [a-z]{2}|^[A-Z][a-z]{3,} /.test(text) && textsOf(builtIn.get(id)).includes(text),
    ),
  );
  for (const [id, entry] of left.slice(0, left.length > MAX_LISTED ? 1 : undefined)) {
    const what = left.length > MAX_LISTED ? `${id} and ${left.length - 1} more messages are` : `${id} is`;
    report(entry, "still-english", `${what} still in English`, "warning");
  }
}

/** The user's own messages must be in all of the user's languages. */
export function checkAcross(languages: readonly Language[], declared: Declared, findings: Finding[]): void {
  const wanted = new Map<string, { from: string; attributes: Map<string, string> }>();
  for (const language of languages) {
    const included = includedIn(language);
    for (const [id, entry] of language.own) {
      // Terms, and parts that other messages include, are a language's own affair.
      if (builtIn.has(id) || entry instanceof ftl.Term || (included.has(id) && !declared.has(id))) continue;
      if (!wanted.has(id)) wanted.set(id, { from: language.tag.text, attributes: new Map() });
      // So are genders and case forms.
      const isWording = (name: string) =>
        isLabel(id, declared) ? samplesOf(name) || declared.has(name) : name.startsWith("with-");
      for (const name of attributeNames(entry).filter(isWording))
        wanted.get(id)!.attributes.set(name, language.tag.text);
    }
  }
  for (const language of languages.filter(({ hasBaseInFolder }) => !hasBaseInFolder)) {
    const report = reporterOf(language, findings);
    for (const [id, { from, attributes }] of wanted) {
      const entry = language.all.get(id);
      if (isBroken(language, id)) continue;
      if (!entry) {
        // Without a label the key is shown, which is usually English.
        const severity = isLabel(id, declared) && language.tag.language === "en" ? "warning" : "error";
        report(undefined, "missing-message", `${language.tag.text} lacks ${id}, which ${from} has`, severity);
        continue;
      }
      for (const [name, tag] of attributes) {
        if (attributeNames(entry).includes(name)) continue;
        report(entry, "missing-attribute", `${id} lacks .${name}, which ${tag} has`, "warning");
      }
    }
  }
}
