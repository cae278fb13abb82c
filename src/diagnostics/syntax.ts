import { type Issue, issue as makeIssue, withParams } from "../errors/issue";
import type { Params } from "../errors/param";
import type { Path } from "../errors/path";
import { faultIn } from "../input/documents/fault";
import type { Located, Span } from "../input/documents/located";
import { ODD_SPACE } from "../rules/text/blank";
import type { Lines } from "./frame/lines";
import { locateJson } from "./locate/json";
import type { Syntax } from "./locate/locate";
import { hinted, type Remark } from "./remark";

// A parser says where it gave up. What is written there often says why.

/** What comes before a value, and how one starts that can only be meant as text. */
const UNQUOTED: Partial<Record<Syntax, readonly [RegExp, RegExp]>> = {
  yaml: [/[:-] +$/, /^(\{\{|[@`%]|\*\W|[^"'[{&!*#][^#]*: )/],
  toml: [/= *$/, /^(?!(true|false|inf|nan)\b)[\p{L}/]/iu],
};

interface Cause {
  /** Absent where there is no sentence for the cause, and only its place is better than the parser's. */
  readonly hints?: Params;
  readonly span?: Span;
  readonly related?: Span;
}

const characterAt = (start: number): Span => ({ start, end: start + 1 });

/** Whether a comma at `offset` gets the parser past the token that follows. */
function isMendedByComma({ text, offsetOf }: Lines, offset: number): boolean {
  try {
    locateJson(`${text.slice(0, offset)},${text.slice(offset)}`);
    return true;
  } catch (thrown) {
    const { line = 1, column = 1 } = faultIn(thrown)?.params ?? {};
    const token = /^(?:"(?:[^"\\\n]|\\.)*"\s*|[\w-]*)/.exec(text.slice(offset, offset + 1000))![0];
    return offsetOf({ line: Number(line), column: Number(column) }) > offset + token.length + 1;
  }
}

function causeInJson(lines: Lines, offset: number, rest: string): Cause | undefined {
  const { text } = lines;
  const spanning = (pattern: RegExp, cause: string): Cause | undefined => {
    const length = pattern.exec(rest)?.[0].length;
    return length ? { hints: { cause }, span: { start: offset, end: offset + length } } : undefined;
  };
  const previous = text.slice(0, offset).trimEnd().length - 1;
  if (/^[}\]]/.test(rest) && text[previous] === ",") {
    return { hints: { cause: "trailing-comma" }, related: characterAt(previous) };
  }
  // In `01` and `1true` the two parts are not two items.
  const isApart = previous < offset - 1 || /^["{[]/.test(rest);
  return (
    spanning(/^(\/\*.*?\*\/|(\/[/*]|#).*)/, "comment") ??
    spanning(/^-?(NaN|Infinity)/, "not-a-number") ??
    spanning(/^(['‘“„]|[\p{L}_$][\p{L}\d_$-]*(?=\s*:))/u, "quotes") ??
    (rest && isApart && isMendedByComma(lines, offset) ? { hints: { cause: "missing-comma" } } : undefined)
  );
}

/** The quote that opens a value and is still open at `offset`, which may be the end of the file. */
function openQuote({ text }: Lines, offset: number): Span | undefined {
  if (!/^[\r\n]?$/.test(text.charAt(offset))) return;
  const start = Math.max(text.lastIndexOf('"', offset), text.lastIndexOf("'", offset));
  const isOpening = start > 0 && /^[^"'#]*[:-] +$/.test(text.slice(text.lastIndexOf("\n", start) + 1, start));
  return isOpening ? characterAt(start) : undefined;
}

/** A key that is indented too far goes on with the value above it, and the parser blames that value. */
function keyTooDeep({ text }: Lines, offset: number, lineStart: number): Span | undefined {
  const lead = /^( *(?:- +)*)[^\s#][^#]*: +$/.exec(text.slice(lineStart, Math.min(offset, lineStart + 200)));
  const next = /^[^\s"'[{|>].*[\r\n]+( +)([\p{L}\p{N}_.-]+):(?!\S)/du.exec(text.slice(offset, offset + 1000));
  if (!lead || !next || next[1]!.length <= lead[1]!.length) return;
  const [start, end] = next.indices![2]!;
  return { start: offset + start, end: offset + end };
}

function causeAt(lines: Lines, offset: number, syntax: Syntax | undefined): Cause | undefined {
  const { start, end } = lines.spanOf(lines.positionOf(offset).line);
  const [whole, rest] = [lines.text.slice(start, end), lines.text.slice(offset, end)];
  if (whole.startsWith("```")) return { hints: { cause: "fence" }, span: { start, end } };
  const tab = syntax === "yaml" && /^ *\t/.exec(whole);
  if (tab) return { hints: { cause: "tab" }, span: characterAt(start + tab[0].length - 1) };
  // Within quotes it is only text.
  const space = ODD_SPACE.test(rest.charAt(0)) ? offset - start : whole.split(/["']/, 1)[0]!.search(ODD_SPACE);
  if (space >= 0) return { hints: { cause: "space" }, span: characterAt(start + space) };
  const [lead, needsQuotes] = (syntax && UNQUOTED[syntax]) ?? [];
  if (lead?.test(lines.text.slice(Math.max(start, offset - 100), offset)) && needsQuotes!.test(rest)) {
    return {
      hints: { quotes: "add" },
      span: { start: offset, end: offset + rest.split(" #", 1)[0]!.trimEnd().length },
    };
  }
  const span = syntax === "yaml" && (openQuote(lines, offset) ?? keyTooDeep(lines, offset, start));
  if (span) return { span };
  return syntax === "json" ? causeInJson(lines, offset, rest) : undefined;
}

/** TOML's parser calls a repeated key a syntax error, and tells only its line. */
function repeatOn(line: number, value: Located, path: Path, lines: Lines): Remark | undefined {
  const firsts = new Map<string, Span>();
  for (const entry of value.entries ?? []) {
    const related = firsts.get(entry.key);
    if (!related) firsts.set(entry.key, entry);
    else if (lines.positionOf(entry.start).line === line) {
      const issue = makeIssue("repeated", {}, { hints: { line: lines.positionOf(related.start).line } });
      return { path: [...path, entry.key], issue, span: entry, related };
    }
  }
  const children = value.entries?.map((entry) => [entry.key, entry.value] as const) ?? value.items?.entries();
  for (const [step, child] of children ?? []) {
    const found = repeatOn(line, child, [...path, step], lines);
    if (found) return found;
  }
}

/** For an issue that has the line at which the reading stopped. */
export function remarkOnSyntax(issue: Issue, lines: Lines, root: Located | undefined, syntax?: Syntax): Remark {
  const [line, column] = [Number(issue.params.line), Number(issue.params.column ?? 1)];
  const repeat = syntax === "toml" && root && repeatOn(line, root, [], lines);
  if (repeat) return repeat;
  const start = lines.offsetOf({ line, column });
  const cause = causeAt(lines, start, syntax);
  const token = /^(?:"(?:[^"\\\n]|\\.)*"|[\p{L}\p{N}_.+-]+|.?)/u.exec(lines.text.slice(start, start + 1000))![0];
  const span = cause?.span ?? { start, end: start + token.length };
  // Without a cause the sentence names the line, which has to be the one that is shown.
  if (cause && !cause.hints) {
    return { path: [], issue: withParams(issue, { ...issue.params, ...lines.positionOf(span.start) }), span };
  }
  return { path: [], issue: hinted(issue, cause?.hints), span, related: cause?.related };
}
