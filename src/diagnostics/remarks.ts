import { type Issue, issue as makeIssue } from "../errors/issue";
import { isOriginally } from "../errors/original-code";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import type { Span } from "../input/documents/located";
import { countBefore } from "./frame/lines";
import { isScalar, spotOfKey } from "./locate/spot";
import { misspellingsIn } from "./misspellings";
import { type ErrorNode, nodesOf, type Subject, writtenAt } from "./nodes";
import { hinted, type Remark } from "./remark";
import { withValueFix } from "./value-fixes";

const isAboutKey = (issue: Issue) =>
  !!issue.params.isKey ||
  isOriginally(issue, "unknown-key", "repeated", "prohibited", "prohibited-if", "prohibited-unless", "prohibited-with");

/** Of an issue at the root. */
export const isAboutWholeFile = (issue: Issue): boolean =>
  isOriginally(issue, "too-many-errors", "too-deep", "too-complex", "too-large", "incomplete");

function isMasked({ start, end }: Span, { masks }: Subject): boolean {
  return (masks[countBefore(masks, (mask) => mask.end <= start)]?.start ?? Infinity) < end;
}

/** An item has no key of its own, and that of its list would say that the whole list is missing. */
function namingItem(issue: Issue, path: Path): Issue {
  if (typeof path.at(-1) !== "number" || !isOriginally(issue, "required")) return issue;
  const key = path.reduce<string>((name, step) => (typeof step === "number" ? `${name}[${step}]` : step), "");
  return hinted(issue, { key });
}

function remarkOn(issue: Issue, { path, spot, around }: ErrorNode, subject: Subject): Remark {
  if (!path.length && isAboutWholeFile(issue)) return { path, issue };
  if (!spot) {
    if (!around) return { path, issue };
    // A path can go on inside a text, as into JSON that `convert` has read.
    const isInText = isScalar(around.value) && !subject.isUntyped;
    const isMissing = !isInText && typeof path.at(-1) === "string" && isOriginally(issue, "required");
    const span = isInText ? around.value : (around.key ?? around.value);
    return { path, issue: hinted(issue, isMissing ? { missing: true } : undefined), span };
  }
  const { value, key, alias, namesakes: [first, second] = [] } = spot;
  if (first && second && isOriginally(issue, "repeated")) {
    const { line } = subject.lines!.positionOf(first.start);
    return { path, issue: hinted(issue, { line }), span: second, related: first };
  }
  // The list that repeated elements make starts at the first of them.
  if (first && second && subject.isUntyped) return { path, issue, span: first };
  const span = key && (isAboutKey(issue) || value.start === value.end) ? key : value;
  // An alias that stands for the value does not matter to its key.
  const related = span === key && alias === first?.value ? undefined : alias;
  if (span === value ? !isScalar(value) : !issue.params.isKey) return { path, issue, span, related };
  const canQuote = span === value && !subject.isUntyped;
  return {
    path,
    issue: withValueFix(issue, writtenAt(subject, span), canQuote, isMasked(span, subject)),
    span,
    related,
  };
}

/** Each error of the tree with its place and its fix. A misspelt key and what it leaves missing are one. */
export function remarksOn(tree: ErrorTree, subject: Subject): Remark[] {
  const remarks: Remark[] = [];
  const explained = new Set<ErrorNode>();
  for (const node of nodesOf(tree, subject)) {
    if (explained.has(node)) for (const child of node.children) explained.add(child);
    else for (const issue of node.errors) remarks.push(remarkOn(namingItem(issue, node.path), node, subject));
    if (explained.has(node) || !node.children.length) continue;

    const children = new Map(node.children.map((child) => [child.path.at(-1), child]));
    for (const [key, near] of misspellingsIn(node)) {
      const [wrong, meant] = [children.get(key), children.get(near)];
      const issue = wrong?.errors.find((each) => isOriginally(each, "unknown-key")) ?? makeIssue("unknown-key");
      const spot = node.spot && spotOfKey(node.spot, key);
      remarks.push(remarkOn(hinted(issue, { near }), { ...node, path: [...node.path, key], spot }, subject));
      for (const child of [wrong, meant]) if (child) explained.add(child);
    }
  }
  return remarks;
}
