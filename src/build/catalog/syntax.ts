import * as ftl from "@fluent/syntax";

// Helpers over the tree that @fluent/syntax gives.

export type Entry = ftl.Message | ftl.Term;

export const isEntry = (node: ftl.BaseNode): node is Entry => node instanceof ftl.Message || node instanceof ftl.Term;

/** A term's id has its dash. */
export const idOf = (node: Entry | Reference) =>
  (node instanceof ftl.Term || node instanceof ftl.TermReference ? "-" : "") + node.id.name;

/** `root` and every node below it that is of this class, in the order of the source. */
export function nodesOf<Node>(root: unknown, kind: abstract new (...args: never[]) => Node): Node[] {
  const found: Node[] = [];
  const visit = (node: unknown) => {
    if (typeof node !== "object" || !node || node instanceof ftl.Span) return;
    if (node instanceof kind) found.push(node);
    Object.values(node).forEach(visit);
  };
  visit(root);
  return found;
}

export type Reference = ftl.MessageReference | ftl.TermReference;

export const referencesOf = (root: unknown): Reference[] => [
  ...nodesOf(root, ftl.MessageReference),
  ...nodesOf(root, ftl.TermReference),
];

export const variablesOf = (root: unknown) => new Set(nodesOf(root, ftl.VariableReference).map(({ id }) => id.name));

export const attributeNames = (entry: Entry | undefined) => entry?.attributes.map(({ id }) => id.name) ?? [];

/** The value of an entry, or one of its attributes. */
export const patternOf = (entry: Entry | undefined, attribute?: string) =>
  (attribute ? entry?.attributes.findLast(({ id }) => id.name === attribute)?.value : entry?.value) ?? undefined;

/** Each pattern of an entry, with the name of its attribute. */
export const partsOf = (
  entry: Entry,
): { attribute: string | undefined; node: ftl.SyntaxNode; pattern: ftl.Pattern }[] => [
  ...(entry.value ? [{ attribute: undefined, node: entry, pattern: entry.value }] : []),
  ...entry.attributes.map((node) => ({ attribute: node.id.name, node, pattern: node.value })),
];

/** The variable that chooses between the variants, also through `NUMBER()`. */
export const selectorOf = ({ selector }: ftl.SelectExpression): string | undefined => [...variablesOf(selector)][0];

export const keyOf = ({ key }: ftl.Variant): string | number => (key instanceof ftl.Identifier ? key.name : +key.value);

export const EVERYDAY = "everyday-field-";

/** One of the labels that ship, for keys such as `email`. */
export const isEverydayLabel = (id: string) => id.startsWith(EVERYDAY);

/** The two halves of a label's id: `checkout-field-city` has the scope `checkout` and the keys `city`. */
export function labelParts(id: string): { scope: string | undefined; keys: string } | undefined {
  if (isEverydayLabel(id)) return;
  const [, scope, keys] = /^(?:(\w.*?)-)??field-(.+)/.exec(id) ?? [];
  return keys ? { scope, keys } : undefined;
}
