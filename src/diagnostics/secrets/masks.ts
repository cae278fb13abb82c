import type { Located, Span } from "../../input/documents/located";
import { type Outline, opened } from "../outline/outline";
import { joined, trimmed, unquoted } from "../spans";
import { expectationOf } from "./expectation";
import { secretsInTree } from "./in-tree";
import { type Names, namesIn } from "./names";

const KEY_OR_LINE_END = /[\p{L}\p{N}_][\p{L}\p{N}_-]*(?=["']?[ \t]*[:=>\]])|\n/gu;
const OPENING = /^(?:["']?\s*[:=>\]]+)?\s*(?:- +)?[\s[\]{}<]*["'‘“„]?/;
const CLOSING = /[\s[\]{},]|["'’”]|[</]/;

/** Without a tree any text may be a secret, so all is masked but the schema's keys and the punctuation round values. */
function allButKeys(text: string, names: Names): Span[] {
  const spans: Span[] = [];
  let from = 0;
  function maskUpTo(stop: number): void {
    const start = from + OPENING.exec(text.slice(from, stop))![0].length;
    let end = stop;
    while (end > start && CLOSING.test(text[end - 1]!)) end--;
    spans.push({ start, end });
  }
  for (const { 0: word, index } of text.matchAll(KEY_OR_LINE_END)) {
    if (word !== "\n" && !names.all.has(word)) continue;
    maskUpTo(index);
    from = index + word.length;
  }
  maskUpTo(text.length);
  return spans;
}

const COMMENTED_OUT = /^[ \t]*(?:#|<!--)[^\p{L}\p{N}\n]*([\p{L}\p{N}_-]+)["']?[ \t]*[:=>][ \t]*(.+)/gmu;

/** An old password is often left in a comment above the new one. */
const commentedOut = (text: string, names: Names): Span[] =>
  [...text.matchAll(COMMENTED_OUT)]
    .filter(([, key]) => names.ofSecrets.has(key!))
    .map(({ 0: line, 2: value, index }) => ({ start: index + line.length - value!.length, end: index + line.length }));

/** In YAML a secret that starts with `#` or `&` is read as no value at all, so the rest of its line is taken. */
function written(text: string, span: Span): Span {
  if (span.end > span.start) return span;
  const before = /[ \t]*(?:&\S*[ \t]*)?$/.exec(text.slice(Math.max(span.start - 200, 0), span.start))![0];
  const after = /^(?:[ \t]*#.*)?/.exec(text.slice(span.start, span.start + 1000))![0];
  return trimmed(text, { start: span.start - before.length, end: span.start + after.length });
}

/** A shorter text is in too many innocent places. */
const SHORTEST_COPY = 4;

/** A number for the characters at `offset`, which spares making a string at every offset of the text. */
function hashAt(text: string, offset: number): number {
  let hash = 0;
  for (let index = offset; index < offset + SHORTEST_COPY; index++)
    hash = (hash * 131 + text.charCodeAt(index)) & 0xfffffff;
  return hash;
}

/** Where a secret's text is again, as in a URL or a comment. */
function copiesOf(text: string, secrets: readonly Span[]): Span[] {
  const values = new Set(secrets.map(({ start, end }) => unquoted(text.slice(start, end))));
  const lengths = new Map<number, Set<number>>();
  for (const value of values) {
    const hash = hashAt(value, 0);
    if (value.length >= SHORTEST_COPY) lengths.set(hash, (lengths.get(hash) ?? new Set()).add(value.length));
  }
  const copies: Span[] = [];
  for (let start = 0; lengths.size && start <= text.length - SHORTEST_COPY; start++) {
    lengths.get(hashAt(text, start))?.forEach((length) => {
      if (values.has(text.slice(start, start + length))) copies.push({ start, end: start + length });
    });
  }
  return copies;
}

/** To mask these would hide what is wrong with them. The last two are empty elements of XML. */
const NO_CONTENT = /^(?:null|~|""|''|<[\w:.-]+\s*\/>|<([\w:.-]+)>\s*<\/\1>)$/;

/** The stretches of `text` that no frame may show, in order. `root` is absent if the text has no trusted tree. */
export function masksOf(text: string, root: Located | undefined, outline: Outline, isUntyped: boolean): Span[] {
  const names = namesIn(outline);
  if (!names.ofSecrets.size) return [];
  if (!root) return joined(allButKeys(text, names));
  const secrets = secretsInTree(root, expectationOf(opened([outline]), isUntyped), names)
    .map((span) => written(text, span))
    .filter(({ start, end }) => !NO_CONTENT.test(text.slice(start, end)));
  return joined([...secrets, ...copiesOf(text, secrets), ...commentedOut(text, names)]);
}
