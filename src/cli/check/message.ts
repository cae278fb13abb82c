import * as ftl from "@fluent/syntax";
import { variantFor } from "../../fluent/variants";
import { builtIn, type Language } from "../catalog/language";
import { isLimit, SAMPLES, samplesOf } from "../catalog/samples";
import {
  attributeNames,
  type Entry,
  idOf,
  nodesOf,
  partsOf,
  patternOf,
  referencesOf,
  variablesOf,
} from "../catalog/syntax";
import { type Declared, type Given, givenTo, gives, isLabel, paramOf, SOMETIMES } from "../catalog/variables";
import { nameOf, type Report } from "./finding";
import { checkPlurals } from "./plurals";
import { omission, withIncluded } from "./shown";
import { nearMiss, suggestion } from "./spelling";

const FUNCTIONS = ["QUOTE", "AND", "OR", "NUMBER", "DATETIME"];

export interface Surroundings {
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
  for (const call of nodesOf(entry, ftl.FunctionReference)) {
    if (FUNCTIONS.includes(call.id.name)) continue;
    report(call, "unknown-function", `${id}: there is no ${call.id.name}(), only ${FUNCTIONS.join(", ")}`);
  }
  for (const reference of referencesOf(entry)) {
    const [target, attribute] = [idOf(reference), reference.attribute?.name];
    if (patternOf(language.all.get(target), attribute)) continue;
    const isVariable = samplesOf(id)?.some((sample) => Object.hasOwn(sample, target));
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
  const { language, english, report } = around;
  const id = idOf(entry);
  const isBuiltIn = builtIn.has(id);
  const model = patternOf(isBuiltIn ? builtIn.get(id) : english?.own.get(id), attribute);
  const pattern = patternOf(entry, attribute)!;
  if (!model || model === pattern) return;
  const [name, inEnglish] = [nameOf(id, attribute), variablesOf(model)];
  for (const variable of inEnglish) {
    if (!isBuiltIn && omission(model, variable, english!)) continue;
    const gap = omission(pattern, variable, language);
    if (!gap) continue;
    const message = `${name} leaves out $${variable}`;
    if (isLimit(variable)) report(gap, "missing-limit", message, isBuiltIn ? "error" : "warning");
    else report(gap, "missing-variable", message, isBuiltIn && !samplesOf(id) ? "error" : "warning");
  }
  for (const variable of isGiven ? [] : nodesOf(pattern, ftl.VariableReference)) {
    if (inEnglish.has(variable.id.name) || gives({ params: {}, forIssue: true }, variable.id.name)) continue;
    // The program may give more than English needs, for instance to choose a form.
    const message = `${name} uses $${variable.id.name}, and its English does not`;
    if (!omission(pattern, variable.id.name, language)) report(variable, "unknown-variable", message, "warning");
  }
}

function checkAttributes(entry: Entry, { declared, included, report }: Surroundings): void {
  const id = idOf(entry);
  const samples = samplesOf(id) ?? [];
  const names = attributeNames(entry);
  const params = Object.keys(Object.assign({ ...SOMETIMES }, declared.get(id), ...samples));
  for (const attribute of entry.attributes) {
    const { name } = attribute.id;
    if (isLabel(id, declared)) {
      const meant = !samplesOf(name) && !declared.has(name) && nearMiss(name, ["gender", ...Object.keys(SAMPLES)]);
      if (meant) report(attribute, "near-miss", `${id}: did you mean .${meant} for .${name}?`, "warning");
    } else if (samples.length && name !== "labelled" && !included.has(id)) {
      const known = ["labelled", ...attributeNames(builtIn.get(id))];
      const fitting = samples.filter((sample) => variantFor([name], sample));
      if (!paramOf(name, params)) {
        report(attribute, "unknown-attribute", `${id} never uses .${name}${suggestion(name, known)}`);
      } else if (fitting.length && fitting.every((sample) => variantFor(names, sample) !== name)) {
        const first = variantFor(names, fitting[0]!);
        report(attribute, "unknown-attribute", `${id} never uses .${name}: put it before .${first}`);
      }
    }
  }
}

/** All that can be told from one message or term. */
export function checkEntry(entry: Entry, around: Surroundings): void {
  const { language, declared, included, report } = around;
  const id = idOf(entry);
  const isMessage = entry instanceof ftl.Message;
  checkReferences(entry, around);
  for (const { attribute, pattern } of partsOf(entry)) {
    const name = nameOf(id, attribute);
    const given = isMessage ? givenTo(id, attributeNames(entry), attribute, declared) : undefined;
    checkPlurals(pattern, name, given, language.tag, report);
    if (given) checkVariables(pattern, name, given, around);
    if (isMessage) compareWithEnglish(entry, attribute, !!given, around);
  }
  if (!isMessage) return;
  checkAttributes(entry, around);
  if (builtIn.has(id)) {
    if (!entry.value) report(entry, "missing-message", `${id} has only attributes, but replaces the whole message`);
  } else if (!declared.has(id) && !included.has(id) && !isLabel(id, declared)) {
    const meant = nearMiss(id, builtIn.keys());
    if (meant) report(entry, "near-miss", `${id} is not a built-in id; did you mean ${meant}?`, "warning");
  }
}
