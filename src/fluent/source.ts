import { FluentResource } from "@fluent/bundle";
import { messageError, type OnError } from "./locale";

export type Entry = FluentResource["body"][number];
export type Pattern = NonNullable<Entry["value"]>;

/** The function that placeables are passed through. No `.ftl` file can spell its name. */
export const ISOLATE = "_";
const END_MARK = "saywhy-end";
const TAB_INDENT = /^ *\t.*\S/m;

function isolated(pattern: Pattern): Pattern {
  if (typeof pattern === "string") return pattern;
  return pattern.map((element) => {
    if (typeof element === "string" || element.type === "str") return element;
    if (element.type !== "select") return { type: "func", name: ISOLATE, args: [element] };
    return {
      ...element,
      variants: element.variants.map((variant) => ({ ...variant, value: isolated(variant.value) })),
    };
  });
}

/** Fluent's parser drops or shortens a broken entry without a word, so each must be read up to a mark. */
function parseEntry(text: string): Entry | undefined {
  const [entry] = new FluentResource(`${text}\n .${END_MARK} = x`).body;
  if (!entry?.attributes[END_MARK] || !text.startsWith(entry.id) || TAB_INDENT.test(text)) return;
  const { attributes } = entry;
  delete attributes[END_MARK];
  if (!entry.value && Object.keys(attributes).length === 0) return;
  try {
    for (const name in attributes) attributes[name] = isolated(attributes[name]!);
    entry.value &&= isolated(entry.value);
    return entry;
  } catch {
    // A selector without variants.
  }
}

/** Stray lines are set apart, so that they are blamed. Within a placeable, though, a line needs no indent. */
function splitStray(text: string): string | string[] {
  const parts = text.split(/(?<=\n)(?=[^\s{}[*.])/);
  return parts[1] && parseEntry(text) ? text : parts;
}

/** The entries of a Fluent source. `onError` is told of each broken one, with its line. */
export function parseSource(source: string, tag: string, onError: OnError): Entry[] {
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
    const lines = text.split("\n");
    const entry = parseEntry(text);
    if (entry) entries.push(entry);
    else if (text.trim()) {
      const tabbed = lines.findIndex((each) => TAB_INDENT.test(each));
      const offset = tabbed < 0 ? lines.findIndex((each) => each.trim()) : tabbed;
      const problem = tabbed < 0 ? "syntax error" : "indent with spaces, not a tab";
      onError(messageError(`${problem}: ${JSON.stringify(lines[offset]!.slice(0, 60))}`, { tag, line: line + offset }));
    }
    line += lines.length - 1;
  }
  return entries;
}
