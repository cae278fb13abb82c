import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as ftl from "@fluent/syntax";
import { NO_FOLDER } from "../../build/catalog/folder";
import { languageOf } from "../../build/catalog/language";
import { type Plurals, pluralsOf } from "../../build/catalog/plurals";
import { attributeNames, type Entry, keyOf, nodesOf } from "../../build/catalog/syntax";
import { shippedFolder } from "../../build/package";
import type { Tag } from "../../wording/tags";
import { variableComments } from "./comments";

const categoriesOf = ({ wholeNumbers }: Plurals) => [...new Set([...wholeNumbers.keys(), "other"])];

/** Gives an English pattern the language's plural categories in place of its own. */
function recategorize(pattern: ftl.Pattern, plurals: Plurals): void {
  pattern.elements = pattern.elements.flatMap((element) => {
    const select = element.expression;
    if (!(select instanceof ftl.SelectExpression)) return element;
    const english = (key: string) => select.variants.find((variant) => keyOf(variant) === key)!.value;
    select.variants = [
      ...select.variants.filter((variant) => typeof keyOf(variant) === "number"),
      ...categoriesOf(plurals).map(
        (name) => new ftl.Variant(new ftl.Identifier(name), english(name === "one" ? name : "other"), name === "other"),
      ),
    ];
    return select.variants.length > 1 ? element : select.variants[0]!.value.elements;
  });
}

/** Those of a translation, and the English ones that it lacks. The order is English's, since the first to apply is used. */
function attributesOf(translated: Entry, english: Entry): ftl.Attribute[] {
  if (attributeNames(english).every((name) => attributeNames(translated).includes(name))) return translated.attributes;
  const byName = new Map([...english.attributes, ...translated.attributes].map((each) => [each.id.name, each]));
  return [...byName.values()];
}

function describePlurals(tag: Tag): string {
  const plurals = pluralsOf(tag);
  if (!Intl.PluralRules.supportedLocalesOf(tag.text).length) {
    return `This runtime has no plural rules for ${tag.text}, so English ones apply: [one] is for 1.`;
  }
  if (plurals.categories.length === 1) return `In ${tag.text} a message has one form for all numbers.`;
  const lines = categoriesOf(plurals).map((name) => {
    const numbers = plurals.wholeNumbers.get(name)?.toSorted((a, b) => a - b);
    return `  [${name}] ${numbers ? numbers.slice(0, 6).join(", ") + (numbers.length > 6 ? ", …" : "") : "fractions"}`;
  });
  return [`The plural categories of ${tag.text}:`, ...lines].join("\n");
}

/** A file to start from: English to be translated, or the translation that ships, to be corrected. */
export function templateFor(tag: Tag, prefix: string): string {
  const resource = ftl.parse(readFileSync(join(shippedFolder(), "en.ftl"), "utf8"), { withSpans: false });
  const { all, isShipped } = languageOf(tag, NO_FOLDER);
  const task = isShipped
    ? "These are the messages that ship. Keep the ones that you change, and delete the rest."
    : "Translate the text after each = and each [category]. Leave ids, and what is in { }, as they are.";
  for (const entry of resource.body) {
    if (entry instanceof ftl.ResourceComment) {
      entry.content = entry.content.replace(/.*/, `saywhy: ${tag.text}. ${task}\n\n${describePlurals(tag)}`);
    }
    if (!(entry instanceof ftl.Message)) continue;
    const comment = [entry.comment?.content ?? [], variableComments(entry.id.name)].flat().join("\n");
    const translated = all.get(entry.id.name);
    for (const pattern of nodesOf(entry, ftl.Pattern)) recategorize(pattern, pluralsOf(tag));
    if (translated) Object.assign(entry, { value: translated.value, attributes: attributesOf(translated, entry) });
    entry.comment = comment ? new ftl.Comment(comment) : null;
  }
  // The translation may be built on terms and messages of its own.
  const ids = new Set(resource.body.map((entry) => entry instanceof ftl.Message && entry.id.name));
  resource.body.push(...[...all].flatMap(([id, entry]) => (ids.has(id) ? [] : entry)));
  // Copied first, since the entries that ship are shared.
  const written = resource.clone();
  for (const { id } of [...nodesOf(written, ftl.Message), ...nodesOf(written, ftl.MessageReference)])
    id.name = prefix + id.name;
  return ftl.serialize(written, {});
}
