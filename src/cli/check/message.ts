import * as ftl from "@fluent/syntax";
import { nameOf, type Report } from "../../build/catalog/finding";
import type { Folder } from "../../build/catalog/folder";
import { builtIn, type Language } from "../../build/catalog/language";
import { isLimit, samplesOf, valuesOf } from "../../build/catalog/samples";
import {
  attributeNames,
  type Entry,
  idOf,
  nodesOf,
  partsOf,
  patternOf,
  referencesOf,
  variablesOf,
} from "../../build/catalog/syntax";
import { type Declared, type Given, givenTo, gives, isLabel } from "../../build/catalog/variables";
import { checkCodeAttribute, checkLabelAttribute } from "./attributes";
import { checkClash } from "./clash";
import { wasInFirstRelease } from "./first-release";
import { checkFormats } from "./formats";
import { checkPlurals } from "./plurals";
import { asNew, isNewId } from "./release";
import { omission, withIncluded } from "./shown";
import { nearMiss, suggestion } from "./spelling";

export interface Surroundings {
  readonly folder: Folder;
  /** The folder was written for release 1.1 or later. */
  readonly isCurrent: boolean;
  readonly language: Language;
  /** The folder's English, against which the user's own messages are compared. */
  readonly english: Language | undefined;
  readonly declared: Declared;
  /** The ids that other messages of the language include. */
  readonly included: ReadonlySet<string>;
  readonly report: Report;
}

function checkReferences(entry: Entry, { language, report }: Surroundings): void {
  const id = idOf(entry);
  for (const reference of referencesOf(entry)) {
    const [target, attribute] = [idOf(reference), reference.attribute?.name];
    if (patternOf(language.all.get(target), attribute)) continue;
    const isVariable = samplesOf(id)?.some((sample) => Object.hasOwn(valuesOf(sample), target));
    const hint = isVariable ? `; did you mean $${target}?` : suggestion(target, language.all.keys());
    report(reference, "unknown-reference", `${id}: ${nameOf(target, attribute)} is not defined${hint}`);
  }
  for (const { attribute, node, pattern } of partsOf(entry)) {
    const isCircular = referencesOf(withIncluded(pattern, language)).some(
      (reference) => idOf(reference) === id && reference.attribute?.name === attribute,
    );
    if (isCircular) report(node, "format-error", `${nameOf(id, attribute)} includes itself`);
  }
}

function checkVariables(pattern: ftl.Pattern, name: string, given: Given, { language, report }: Surroundings): void {
  const known = Object.keys(given.params).map((each) => `$${each}`);
  const hint = known.length ? `; it has ${known.join(", ")}` : "";
  for (const each of withIncluded(pattern, language)) {
    for (const variable of nodesOf(each, ftl.VariableReference)) {
      if (gives(given, variable.id.name)) continue;
      const where = each === pattern ? variable : pattern;
      report(where, "unknown-variable", `${name} is not given $${variable.id.name}${hint}`);
    }
  }
}

/** Compares a pattern with its English, which is the shipped one for a built-in message. */
function compareWithEnglish(entry: Entry, attribute: string | undefined, isGiven: boolean, around: Surroundings): void {
  const { language, english, isCurrent } = around;
  const id = idOf(entry);
  const isBuiltIn = builtIn.has(id);
  // Release 1.0 compared only with `en` itself, not with `en-US`.
  const report = isBuiltIn || english?.tag.text === "en" ? around.report : asNew(around.report);
  const model = patternOf(isBuiltIn ? builtIn.get(id) : english?.own.get(id), attribute);
  const pattern = patternOf(entry, attribute)!;
  if (!model || model === pattern) return;
  const [name, inEnglish] = [nameOf(id, attribute), variablesOf(model)];
  for (const variable of inEnglish) {
    if (!isBuiltIn && omission(model, variable, english!)) continue;
    const gap = omission(pattern, variable, language);
    if (!gap) continue;
    const message = `${name} leaves out $${variable}`;
    if (isBuiltIn && !isCurrent && !wasInFirstRelease(name, variable))
      report(gap, "missing-variable", message, "new-warning");
    else if (isLimit(variable)) report(gap, "missing-limit", message, isBuiltIn ? "error" : "warning");
    else report(gap, "missing-variable", message, isBuiltIn && !samplesOf(id) ? "error" : "warning");
  }
  for (const variable of isGiven ? [] : nodesOf(pattern, ftl.VariableReference)) {
    if (inEnglish.has(variable.id.name) || gives({ params: {}, forIssue: true }, variable.id.name)) continue;
    // The program may give more than English needs, for instance to choose a form.
    const message = `${name} uses $${variable.id.name}, and its English does not`;
    if (!omission(pattern, variable.id.name, language)) report(variable, "unknown-variable", message, "warning");
  }
}

/** Until a folder is written for release 1.1, an id that came with that release may be the app's own. */
const forId = (id: string | undefined, around: Surroundings): Surroundings =>
  id && isNewId(id) && !around.isCurrent ? { ...around, report: asNew(around.report) } : around;

function checkPatterns(entry: Entry, around: Surroundings): void {
  const id = idOf(entry);
  const isMessage = entry instanceof ftl.Message;
  for (const { attribute, pattern } of partsOf(entry)) {
    const name = nameOf(id, attribute);
    const here = forId(isLabel(id, around.declared) && attribute ? attribute : id, around);
    const given = isMessage ? givenTo(id, attributeNames(entry), attribute, around.declared) : undefined;
    checkPlurals(pattern, name, given, around.language.tag, here.report);
    if (given) checkVariables(pattern, name, given, here);
    if (isMessage) compareWithEnglish(entry, attribute, !!given, here);
  }
}

/** Whether a message has the id and the attributes that were meant. */
function checkNames(entry: ftl.Message, { folder, language, declared, included, report }: Surroundings): void {
  const id = idOf(entry);
  for (const attribute of entry.attributes) {
    if (isLabel(id, declared)) checkLabelAttribute(attribute, id, declared, report);
    else if (samplesOf(id) && !included.has(id)) checkCodeAttribute(attribute, entry, declared, report);
  }
  if (builtIn.has(id)) {
    if (!entry.value) report(entry, "missing-message", `${id} has only attributes, but replaces the whole message`);
    if (!folder.prefix && !folder.isShipped) checkClash(entry, language, report);
  } else if (!declared.has(id) && !included.has(id) && !isLabel(id, declared)) {
    const meant = nearMiss(id, builtIn.keys());
    const level = meant && isNewId(meant) ? "new-warning" : "warning";
    if (meant) report(entry, "near-miss", `${id} is not a built-in id; did you mean ${meant}?`, level);
  }
}

/** All that can be told from one message or term. */
export function checkEntry(entry: Entry, around: Surroundings): void {
  checkReferences(entry, around);
  checkPatterns(entry, around);
  checkFormats(entry, around.report);
  if (entry instanceof ftl.Message) checkNames(entry, forId(idOf(entry), around));
}
