import { getOwn } from "../../errors/own";
import type { Params } from "../../errors/param";
import { variantFor } from "../../fluent/variants";
import { samplesOf } from "./samples";
import { labelParts } from "./syntax";

// What the localizer gives to each pattern.

/** The variables of a pattern, each with a sample value. */
export interface Given {
  readonly params: Params;
  /** It words an issue, and so also has `$label`, `$label-<attribute>`, `$position` and `$value`. */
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
  Object.hasOwn(params, name) || (forIssue && /^(label(-.+)?|position|value)$/.test(name));

/** The param, among `names`, on which an attribute such as `with-unit-bytes` depends. */
export const paramOf = (attribute: string, names: Iterable<string>) =>
  [...names].find((name) => `${attribute}-`.startsWith(`with-${name}-`));

/** The samples that a message with these attributes words by `attribute`, or else by its value. */
function reaching(samples: readonly Params[], attributes: readonly string[], attribute: string | undefined) {
  const variant = attribute?.startsWith("with-") ? attribute : undefined;
  const exact = samples.filter((sample) => variantFor(attributes, sample) === variant);
  const related = samples.filter((sample) => variant && paramOf(variant, Object.keys(sample)));
  return [exact, related].find(({ length }) => length) ?? samples;
}

/** What all the issues that reach a pattern have. With less, the message would fail for some. */
function ofCode(code: string, attributes: readonly string[], attribute: string | undefined, declared: Declared) {
  const samples = samplesOf(code);
  const added = declared.get(code);
  if (!samples) return added && { params: added, forIssue: true };
  const [first, ...rest] = reaching(samples, attributes, attribute);
  const shared = Object.entries(first!).filter(([name]) => rest.every((sample) => name in sample));
  const params = { ...added, ...Object.fromEntries(shared), ...(code === "type" && { alternatives: [] }) };
  return { params, forIssue: true };
}

export const isLabel = (id: string, declared: Declared) => !declared.has(id) && !!labelParts(id);

/** The variables of a message's value or attribute, or nothing if only the program that uses it knows. */
export function givenTo(
  id: string,
  attributes: readonly string[],
  attribute: string | undefined,
  declared: Declared = new Map(),
): Given | undefined {
  if (!isLabel(id, declared)) {
    if (/^word-(string|number|bigint|boolean|date|file|array|object|other)$/.test(id))
      return { params: {}, forIssue: true };
    return getOwn(PHRASES, id) ?? ofCode(id, attributes, attribute, declared);
  }
  if (attribute) return ofCode(attribute, [], undefined, declared);
  // An id such as `custom-field-limit` may be a code.
  return id.startsWith("field-") ? { params: { position: 1 }, forIssue: false } : undefined;
}
