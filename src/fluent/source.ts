import { FluentResource } from "@fluent/bundle";
import { messageError, type OnError } from "./locale";

export type Entry = FluentResource["body"][number];
export type Pattern = NonNullable<Entry["value"]>;

const END_MARK = "saywhy-end";

const TAB_INDENT = /^ *\t.*\S/m;
const ODD_INDENT = /^ *[^\S \n].*\S/m;

/** After an indent, an odd space is text, unless it plainly indents an attribute, a variant or a brace. */
const ODD_START = /(\n +)([^\S \t\n])(?=.*\S)(?![^\S\n]*(?:\.[a-z][\w-]* *=|\*?\[|}))/gi;

/** The first indent in `text` that only looks like spaces: where its odd character is, and what to do. */
export function badIndentIn(text: string): { offset: number; problem: string } | undefined {
  const found = TAB_INDENT.exec(text) ?? ODD_INDENT.exec(text.replace(ODD_START, "$1x"));
  if (!found) return;
  const offset = found.index + found[0].search(/[^ ]/);
  return { offset, problem: `indent with spaces, not ${text[offset] === "\t" ? "a tab" : "a no-break or wide space"}` };
}

/** Fluent's parser lets `{ $n -> }` through, and would fail only when formatting it. */
const hasEmptySelection = (node: unknown): boolean =>
  typeof node === "object" &&
  !!node &&
  (("selector" in node && "type" in node && node.type === "select" && !("variants" in node)) ||
    Object.values(node).some(hasEmptySelection));

/** Fluent's parser drops or shortens a broken entry without a word, so each must be read up to a mark. */
function parseToMark(text: string): Entry | undefined {
  if (TAB_INDENT.test(text)) return;
  try {
    const [entry] = new FluentResource(`${text}\n .${END_MARK} = x`).body;
    if (!entry?.attributes[END_MARK] || !text.startsWith(entry.id)) return;
    const { attributes } = entry;
    delete attributes[END_MARK];
    if (!entry.value && Object.keys(attributes).length === 0) return;
    return /->\s*}/.test(text) && hasEmptySelection(entry) ? undefined : entry;
  } catch {
    // Braces nested past the end of the stack.
  }
}

/** That parser takes an odd space at the start of a line for more indent, and gives up. It can read one in a string. */
const parseEntry = (text: string) => parseToMark(text) ?? parseToMark(text.replace(ODD_START, '$1{"$2"}'));

/** Stray lines are set apart, so that they are blamed. Within a placeable, though, a line needs no indent. */
function splitStray(text: string): string | string[] {
  const parts = text.split(/(?<=\n)(?=[^\s{}[*.])/);
  return parts[1] && parseEntry(text) ? text : parts;
}

const linesIn = (text: string) => text.split("\n").length - 1;

/**
 * The entries of a Fluent source. `onError` is told of each broken one, with its line.
 * With a `prefix`, a broken entry whose id lacks it is the app's own affair.
 */
export function parseSource(source: string, tag: string, onError: OnError, prefix = ""): Entry[] {
  const texts = source
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .normalize()
    // A comment ends an entry too, or the rest of a message that is commented out would join the one above.
    .split(/(?<=\n)(?=#|-?[a-z][\w-]* *=)/i)
    .flatMap((text) => splitStray(text.replace(/^#[^\n]*/, "")));
  const entries: Entry[] = [];
  let line = 1;
  for (const text of texts) {
    const entry = parseEntry(text);
    if (entry) entries.push(entry);
    else if (text.trim() && text.trimStart().startsWith(prefix)) {
      const { offset, problem } = badIndentIn(text) ?? { offset: text.search(/\S/), problem: "syntax error" };
      const above = linesIn(text.slice(0, offset));
      const shown = JSON.stringify(text.split("\n")[above]!.slice(0, 60));
      onError(messageError(`${problem}: ${shown}`, { tag, line: line + above }));
    }
    line += linesIn(text);
  }
  return entries;
}
