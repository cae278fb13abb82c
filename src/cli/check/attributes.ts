import type * as ftl from "@fluent/syntax";
import type { Report } from "../../build/catalog/finding";
import { builtIn } from "../../build/catalog/language";
import { attributeFor, inFile, SAMPLES, samplesOf, valuesOf } from "../../build/catalog/samples";
import { attributeNames, type Entry, idOf } from "../../build/catalog/syntax";
import { type Declared, FORMAT_ATTRIBUTES, isOptionName, paramOf, SOMETIMES } from "../../build/catalog/variables";
import { isNewId } from "./release";
import { nearMiss, suggestion } from "./spelling";

/** A label may have any attribute, for its case forms, so only a near miss can be told. */
export function checkLabelAttribute(attribute: ftl.Attribute, id: string, declared: Declared, report: Report): void {
  const { name } = attribute.id;
  const known = ["gender", ...FORMAT_ATTRIBUTES, ...Object.keys(SAMPLES)];
  if (known.includes(name) || declared.has(name) || isOptionName(name)) return;
  const meant = nearMiss(name, known) ?? FORMAT_ATTRIBUTES.find((each) => each === `format-${name}`);
  if (!meant) return;
  const level = isNewId(meant) || FORMAT_ATTRIBUTES.includes(meant) ? "new-warning" : "warning";
  report(attribute, "near-miss", `${id}: did you mean .${meant} for .${name}?`, level);
}

/** Reports an attribute of a built-in code's message that no issue would choose. */
export function checkCodeAttribute(attribute: ftl.Attribute, entry: Entry, declared: Declared, report: Report): void {
  const [id, { name }] = [idOf(entry), attribute.id];
  const known = ["labelled", "in-file", ...attributeNames(builtIn.get(id))];
  const samples = samplesOf(id)!.flatMap((sample) => [sample, inFile(sample)]);
  const variables = Object.keys(Object.assign({ ...SOMETIMES }, declared.get(id), ...samples.map(valuesOf)));
  if (!known.includes(name) && !paramOf(name, variables)) {
    report(attribute, "unknown-attribute", `${id} never uses .${name}${suggestion(name, known)}`);
    return;
  }
  const fitting = samples.filter((sample) => attributeFor([name], sample));
  const chosen = fitting.map((sample) => attributeFor(attributeNames(entry), sample));
  if (chosen.length && !chosen.includes(name)) {
    report(attribute, "unknown-attribute", `${id} never uses .${name}: put it before .${chosen[0]}`);
  }
}
