import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { limitNesting } from "../../input/documents/containers";
import type { Located, LocatedEntry, Span } from "../../input/documents/located";

// The parser that reads TOML's values keeps no places, so this one is built into the package for them.

/** A table or a list of tables. Later lines can add to it. */
interface Growing extends Span {
  readonly entries?: LocatedEntry[];
  readonly items?: Growing[];
}

type KeyPart = AST.TOMLBare | AST.TOMLQuoted;

const KEY_PART = /[\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/y;
/** Each costs another parse. */
const MAX_REPEATS = 3;

const spanOf = ({ range: [start, end] }: AST.TOMLNode): Span => ({ start, end });
const nameOf = (part: KeyPart) => (part.type === "TOMLBare" ? part.name : part.value);

/** The parser refuses a repeated key, so it gets a stand-in of the same length. `repeats` keeps its name by offset. */
function parse(text: string, repeats: Map<number, string>): AST.TOMLTopLevelTable {
  try {
    return parseTOML(text, { tomlVersion: "1.1" }).body[0];
  } catch (error) {
    if (!(error instanceof ParseError && /multiple times/.test(error.message)) || repeats.size === MAX_REPEATS) {
      throw error;
    }
    KEY_PART.lastIndex = error.index;
    const written = KEY_PART.exec(text)![0];
    const { key } = parseTOML(`${written} = 0`).body[0].body[0]!;
    repeats.set(error.index, nameOf(key.keys[0]!));
    const standIn = `${repeats.size}`.padEnd(written.length, "-");
    return parse(text.slice(0, error.index) + standIn + text.slice(error.index + written.length), repeats);
  }
}

export function locateToml(text: string): Located {
  const repeats = new Map<number, string>();
  const top = parse(text, repeats);
  const children = new Map<Growing, Map<string, Growing>>();

  function add<Value extends Located>(table: Growing, part: KeyPart, value: Value): Value {
    table.entries!.push({ ...spanOf(part), key: repeats.get(part.range[0]) ?? nameOf(part), value });
    return value;
  }

  /** What `table` has under this key, which is `fresh` on first mention. */
  function reach(table: Growing, part: KeyPart, fresh: Growing): Growing {
    const known = children.get(table) ?? children.set(table, new Map()).get(table)!;
    return known.get(nameOf(part)) ?? known.set(nameOf(part), add(table, part, fresh)).get(nameOf(part))!;
  }

  /** The table that holds the last part of a dotted key. A list of tables stands for its latest. */
  const parentOf = (table: Growing, { key, ...node }: AST.TOMLKeyValue | AST.TOMLTable): Growing =>
    key.keys.slice(0, -1).reduce((outer, part) => {
      const inner = reach(outer, part, { start: node.range[0], end: node.range[1], entries: [] });
      return inner.items?.at(-1) ?? inner;
    }, table);

  function openTable(root: Growing, node: AST.TOMLTable): Growing {
    const [parent, part] = [parentOf(root, node), node.key.keys.at(-1)!];
    const table = { ...spanOf(node), entries: [] };
    if (node.kind === "standard") return reach(parent, part, table);
    reach(parent, part, { ...spanOf(node), items: [] }).items!.push(table);
    return table;
  }

  function fill(table: Growing, body: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], depth: number): Growing {
    for (const node of body) {
      const inner = depth + node.key.keys.length;
      limitNesting(inner - 1);
      if (node.type === "TOMLTable") fill(openTable(table, node), node.body, inner);
      else add(parentOf(table, node), node.key.keys.at(-1)!, locateValue(node.value, inner));
    }
    return table;
  }

  function locateValue(node: AST.TOMLContentNode, depth: number): Located {
    if (node.type === "TOMLValue") return spanOf(node);
    limitNesting(depth);
    if (node.type === "TOMLInlineTable") return fill({ ...spanOf(node), entries: [] }, node.body, depth);
    return { ...spanOf(node), items: node.elements.map((item) => locateValue(item, depth + 1)) };
  }

  return fill({ ...spanOf(top), entries: [] }, top.body, 0);
}
