import { issuesOf } from "../../../build/catalog/demands";
import type { Finding } from "../../../build/catalog/finding";
import type { Language } from "../../../build/catalog/language";
import { attributeNames, labelParts } from "../../../build/catalog/syntax";
import { isOptionName } from "../../../build/catalog/variables";
import type { AnySchema } from "../../../engine/types";
import { isOriginally } from "../../../errors/original-code";
import { inspect, isChoice } from "../../../schema/inspect";
import { labelIds, optionIds } from "../../../wording/labels";
import { LONGEST_LIST } from "../../../wording/parts/variants";
import { reporterOf } from "../coverage";
import { ANY_KEY, placesIn } from "./fields";

interface Choice {
  readonly path: readonly string[];
  readonly options: Set<string>;
  /** The options that a message would put in a sentence. */
  readonly shown: Set<string>;
}

const asTexts = (values: readonly unknown[]) =>
  values.flatMap((value) => (value !== "" && /^(string|number|bigint)$/.test(typeof value) ? `${value}` : []));

/** The options at each path. A variant's tags come together there. */
function choicesIn(roots: readonly AnySchema[]): Choice[] {
  const choices = new Map<string, Choice>();
  for (const { schema, path } of placesIn(roots)) {
    const known = inspect(schema);
    const items = schema.rules.flatMap(issuesOf).filter((issue) => isOriginally(issue, "includes"));
    const needed = asTexts(items.map(({ params }) => params.item));
    const offered = asTexts(isChoice(known) ? known.options : []);
    const choice = choices.get(path.join(".")) ?? { path, options: new Set(), shown: new Set() };
    for (const option of offered) choice.options.add(option);
    for (const item of needed) choice.shown.add(item);
    choices.set(path.join("."), choice);
  }
  for (const { options, shown } of choices.values()) {
    // A lone value is typed, not chosen, and a long list is not spelt out.
    if (options.size > 1 && options.size <= LONGEST_LIST) for (const option of options) shown.add(option);
    for (const item of shown) options.add(item);
  }
  return [...choices.values()];
}

/** Whether a value needs a name, which sizes, numbers and codes such as `XL`, `2029` and `DE` do not. */
function isIdentifier(value: string, { tag }: Language): boolean {
  const isWord = /^[a-z][\w-]*$/i.test(value) && /[a-z]{3}|[A-Z]{4}|_/.test(value);
  return isWord && !(tag.language === "en" && /^[A-Z]?[a-z-]+$/.test(value));
}

/** Tells whether a language names an option of the field at a path, in any scope. */
function namesIn({ all }: Language): (option: string, path: readonly string[]) => boolean {
  const named = new Set(
    [...all].flatMap(([id, entry]) => attributeNames(entry).map((name) => `field-${labelParts(id)?.keys}.${name}`)),
  );
  return (option, path) => {
    const labels = labelIds(path.filter((key) => key !== ANY_KEY));
    return optionIds(option).some((id) => all.has(id) || labels.some((label) => named.has(`${label}.${id}`)));
  };
}

/** Whether each language names the options that its readers would be shown, and none that the schemas lack. */
export function checkOptions(roots: readonly AnySchema[], languages: readonly Language[], prefix: string): Finding[] {
  const findings: Finding[] = [];
  const choices = choicesIn(roots);
  const known = new Set(choices.flatMap(({ options }) => [...options].flatMap(optionIds)));
  const namers = languages.map(namesIn);
  const hasNames = ({ options, path }: Choice) =>
    namers.some((names) => [...options].some((each) => names(each, path)));
  const named = new Set(choices.filter(hasNames));
  languages.forEach((language, index) => {
    const report = reporterOf(language, findings);
    for (const [id, entry] of language.own) {
      const unused = labelParts(id)
        ? attributeNames(entry).filter((name) => isOptionName(name) && !known.has(name))
        : [];
      for (const name of unused)
        report(entry, "unused-label", `${id}.${name} matches no option of the schema`, "warning");
    }
    if (language.hasBaseInFolder) return;
    for (const choice of choices) {
      const { path, shown } = choice;
      // Where some options have a name, a bare number among them would be odd too.
      const needsName = (option: string) =>
        isIdentifier(option, language) || (named.has(choice) && /^\d+$/.test(option));
      const missing = [...shown].filter((option) => needsName(option) && !namers[index]!(option, path));
      if (!missing.length) continue;
      const what = `${missing.length > 1 ? "options" : "option"} ${missing.join(", ")}${path.length ? ` of ${path.join(".")}` : ""}`;
      const message = `${language.tag.text} has no name for the ${what}, such as ${prefix}${optionIds(missing[0]!).at(-1)}`;
      report(undefined, "untranslated-option", message, named.size ? "warning" : "new-warning");
    }
  });
  return findings;
}
