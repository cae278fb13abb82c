import type { Finding } from "../../build/catalog/finding";
import { builtIn, type Language } from "../../build/catalog/language";
import { isPart } from "../../build/catalog/prefix";
import { samplesOf } from "../../build/catalog/samples";
import { attributeNames } from "../../build/catalog/syntax";
import { type Declared, isLabel, isOptionName, isVariant } from "../../build/catalog/variables";
import { includedIn, isBroken, isOnlyOfApp, MAX_LISTED, reporterOf } from "./coverage";
import { isNewId } from "./release";

// The user's own messages must be in all of the user's languages.

const isEnglish = ({ tag }: Language) => tag.language === "en";

/** The languages that define each of the user's ids. */
function holdersById(languages: readonly Language[], declared: Declared): Map<string, Language[]> {
  const holders = new Map<string, Language[]>();
  for (const language of languages) {
    const included = includedIn(language);
    for (const id of language.own.keys()) {
      // Terms, and parts that other messages include, are a language's own affair.
      if (builtIn.has(id) || isPart(id) || (included.has(id) && !declared.has(id))) continue;
      holders.set(id, [...(holders.get(id) ?? []), language]);
    }
  }
  return holders;
}

/** Reports the attributes that other languages word and this one does not. Genders and case forms are its own affair. */
function checkAttributes(
  id: string,
  language: Language,
  holders: readonly Language[],
  declared: Declared,
  findings: Finding[],
) {
  const entry = language.all.get(id)!;
  const isWording = (name: string) =>
    isLabel(id, declared)
      ? samplesOf(name) || declared.has(name) || isOptionName(name) || name === "format-row"
      : isVariant(name);
  const wanted = new Map(holders.flatMap(({ own, tag }) => attributeNames(own.get(id)).map((name) => [name, tag])));
  for (const [name, tag] of wanted) {
    if (!isWording(name) || attributeNames(entry).includes(name)) continue;
    if (isOptionName(name) && language.all.has(name)) continue;
    const level = isNewId(name) || name.startsWith("in-file") ? "new-warning" : "warning";
    reporterOf(language, findings)(entry, "missing-attribute", `${id} lacks .${name}, which ${tag.text} has`, level);
  }
}

export interface Comparison {
  /** The folder's English, if it has any. */
  readonly english: Language | undefined;
  readonly declared: Declared;
  readonly prefix: string;
}

export function checkAcross(
  languages: readonly Language[],
  { english, declared, prefix }: Comparison,
  findings: Finding[],
) {
  // With a prefix it is certain that a language has nothing for saywhy, which has been said once.
  const whole = languages.filter((each) => !each.hasBaseInFolder && !(prefix && isOnlyOfApp(each)));
  const source = english ?? whole.toSorted((a, b) => b.own.size - a.own.size)[0];
  // English can do without these, since keys and values are usually English.
  const isName = (id: string) => isLabel(id, declared) || isOptionName(id);

  /** Neither the language that the others follow has it, nor most of them: it was left behind, or is misspelt. */
  function isStray(id: string): boolean {
    if (!source || source.all.has(id) || isBroken(source, id, prefix) || declared.has(id)) return false;
    const voters = isName(id) ? whole.filter((each) => !isEnglish(each)) : whole;
    const twiceHaving = 2 * voters.filter(({ all }) => all.has(id)).length;
    return isName(id) ? twiceHaving < voters.length : twiceHaving <= voters.length;
  }

  const wanted = holdersById(languages, declared);
  for (const [id, holders] of [...wanted].filter(([each]) => isStray(each))) {
    wanted.delete(id);
    for (const language of holders) {
      const message = `${prefix}${id} is not in ${source!.tag.text}, nor in most languages: is it obsolete?`;
      reporterOf(language, findings)(language.own.get(id), "stray-message", message, "warning");
    }
  }
  for (const language of whole) {
    const report = reporterOf(language, findings);
    const ids = [...wanted.keys()].filter((id) => !isBroken(language, id, prefix));
    const missing = ids.filter((id) => !language.all.has(id));
    const levelOf = (some: string[]) => (isEnglish(language) && some.every(isName) ? "warning" : "error");
    if (missing.length > MAX_LISTED) {
      const listed = missing.slice(0, MAX_LISTED).map((id) => prefix + id);
      const message = `${language.tag.text} lacks ${missing.length} messages that other languages have: ${listed.join(", ")}, …`;
      report(undefined, "missing-message", message, levelOf(missing));
    } else {
      for (const id of missing) {
        const message = `${language.tag.text} lacks ${prefix}${id}, which ${wanted.get(id)![0]!.tag.text} has`;
        report(undefined, "missing-message", message, levelOf([id]));
      }
    }
    for (const id of ids) if (language.all.has(id)) checkAttributes(id, language, wanted.get(id)!, declared, findings);
  }
}
