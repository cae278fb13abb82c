import { getOwn } from "../../errors/own";
import type { Params } from "../../errors/param";
import { kebabCase } from "../../wording/labels";
import { builtIn } from "./language";
import { attributeFor, inFile, type Sample, samplesOf, valuesOf } from "./samples";
import { isEverydayLabel, labelParts, patternOf, variablesOf } from "./syntax";

// What the localizer gives to each pattern.

/** The variables of a pattern, each with a sample value. */
export interface Given {
  readonly params: Params;
  /** It words an issue, and so also has `$label`, `$label-<attribute>`, `$position`, `$key` and `$value`. */
  readonly forIssue: boolean;
}

/** The params that a schema's rules give to a message id; `undefined` where a custom rule decides. */
export type Declared = ReadonlyMap<string, Params | undefined>;

const PHRASES: Record<string, Given> = {
  "format-quote": { params: { text: "" }, forIssue: false },
  "format-labelled": { params: { message: "" }, forIssue: true },
  "format-labelled-row": { params: { message: "" }, forIssue: true },
  "format-row": { params: { message: "" }, forIssue: true },
  "format-key": { params: { message: "" }, forIssue: true },
  "forbidden-spaces": { params: {}, forIssue: true },
  "format-binary-size": { params: { size: 1, unit: "" }, forIssue: true },
};

/** Params that an issue of any code can have. */
export const SOMETIMES: Params = { value: "", isKey: true };

export const gives = ({ params, forIssue }: Given, name: string) =>
  Object.hasOwn(params, name) || (forIssue && /^(label(-.+)?|position|value|key)$/.test(name));

/** An attribute that params, hints or the medium choose: `with-line`, `in-file`, `in-file-with-optional`. */
export const isVariant = (attribute: string) => /^(with-|in-file($|-with-))/.test(attribute);

/** The param or hint, among `names`, on which an attribute such as `with-unit-bytes` depends. */
export const paramOf = (attribute: string, names: Iterable<string>) =>
  [...names].find((name) =>
    [name, kebabCase(name)].some((each) => `${attribute}-`.replace(/^in-file-/, "").startsWith(`with-${each}-`)),
  );

/** The samples that a message with these attributes words by `attribute`, or else by its value. */
function reaching(samples: readonly Sample[], attributes: readonly string[], attribute: string | undefined) {
  const variant = attribute && isVariant(attribute) ? attribute : undefined;
  const read = variant?.startsWith("in-file") ? samples.map(inFile) : samples;
  const exact = read.filter((sample) => attributeFor(attributes, sample) === variant);
  const related = read.filter((sample) => variant && paramOf(variant, Object.keys(valuesOf(sample))));
  return [exact, related].find(({ length }) => length) ?? samples;
}

/** What all the issues that reach a pattern have. With less, the message would fail for some. */
function ofCode(code: string, attributes: readonly string[], attribute: string | undefined, declared: Declared) {
  const samples = samplesOf(code);
  const added = declared.get(code);
  if (!samples) return added && { params: added, forIssue: true };
  const [first, ...rest] = reaching(samples, attributes, attribute).map(valuesOf);
  const shared = Object.entries(first!).filter(([name]) => rest.every((values) => name in values));
  // The localizer makes some lists itself, such as `$alternatives`.
  const made = [...variablesOf(patternOf(builtIn.get(code), attribute))].filter(
    (name) => !gives({ params: {}, forIssue: true }, name),
  );
  const params = {
    ...Object.fromEntries([...made, ...(code === "type" ? ["alternatives"] : [])].map((name) => [name, []])),
    ...added,
    ...Object.fromEntries(shared),
  };
  return { params, forIssue: true };
}

/** The attributes of a label that say how its values are shown. */
export const FORMAT_ATTRIBUTES = ["format-currency", "format-unit", "format-row"];

/** `option-credit-card`, as an attribute of a label or as a message. */
export const isOptionName = (name: string) => name.startsWith("option-");

export const isLabel = (id: string, declared: Declared) => !declared.has(id) && !!labelParts(id);

/** Attributes such as `format-row.row` are pieces of a sentence, and get just what their English shows. */
function pieceOf(id: string, attribute: string | undefined): Given | undefined {
  const english =
    attribute && attribute !== "labelled" && !isVariant(attribute) && patternOf(builtIn.get(id), attribute);
  if (!english) return;
  const params = Object.fromEntries([...variablesOf(english)].map((name) => [name, name === "position" ? 1 : ""]));
  return { params, forIssue: false };
}

/** The variables of a message's value or attribute, or nothing if only the program that uses it knows. */
export function givenTo(
  id: string,
  attributes: readonly string[],
  attribute: string | undefined,
  declared: Declared = new Map(),
): Given | undefined {
  if (!isLabel(id, declared)) {
    if (isEverydayLabel(id)) return { params: {}, forIssue: false };
    const piece = pieceOf(id, attribute);
    if (piece) return piece;
    if (/^word-(string|number|bigint|boolean|date|file|array|object|other)$/.test(id))
      return { params: {}, forIssue: true };
    return getOwn(PHRASES, id) ?? ofCode(id, attributes, attribute, declared);
  }
  if (attribute === "format-row") return { params: { position: 1 }, forIssue: false };
  if (attribute) return ofCode(attribute, [], undefined, declared);
  // An id such as `custom-field-limit` may be a code.
  return id.startsWith("field-") ? { params: { position: 1 }, forIssue: false } : undefined;
}
