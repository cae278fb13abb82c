import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { isRecord, setOwn } from "../../errors/own";
import { addItem, addMember, limitNesting, nameOf } from "../documents/containers";
import { fault, malformedAt } from "../documents/fault";
import { narrowed, nearestNumber } from "../typed/exact";

/** Aliases may add this many values and characters, and ten times the document's own length. */
const FREE_EXPANSION = 100_000;

interface Anchored {
  value?: unknown;
  /** With its aliases written out. It is infinite while the node is being read, which refuses cycles. */
  size: number;
}

export const isMergeKey = (key: unknown) => isScalar(key) && key.type === "PLAIN" && key.source === "<<";

/** The value of a YAML node, with aliases held to a budget. */
export function valueOfNodes(root: ParsedNode | null | undefined, text: string): unknown {
  const path: (string | number)[] = [];
  const anchors = new Map<string, Anchored>();
  const budget = FREE_EXPANSION + 11 * text.length;
  let size = 0;

  function readScalar({ value, source }: Scalar.Parsed): unknown {
    size += source.length;
    if (typeof value === "bigint") return narrowed(value);
    if (typeof value === "number" && /^[-+.\de]+$/i.test(source) && nearestNumber(source) === undefined) {
      throw fault("inexact-number", path);
    }
    // YAML 1.1 would guess a zone.
    return value instanceof Date ? source : value;
  }

  function readMap({ items, flow, range }: YAMLMap.Parsed): unknown {
    const record: Record<string, unknown> = {};
    const merged: unknown[] = [];
    for (const { key, value } of items) {
      if (isMergeKey(key)) {
        merged.push([read(value)].flat());
        if (!(merged.at(-1) as unknown[]).every(isRecord)) throw malformedAt(text, key.range[0]);
        continue;
      }
      // `{{ name }}` is a template's placeholder, which only by chance is a map with a map for a key.
      if (flow && isMap(key) && !value) throw malformedAt(text, range[0]);
      const name = nameOf(read(key), path);
      // The key `1.10` is not the key `1.1`.
      addMember(record, isScalar(key) ? key.source : name, path, () => read(value));
    }
    for (const [name, value] of merged.flat().flatMap((other) => Object.entries(other as object))) {
      if (!Object.hasOwn(record, name)) setOwn(record, name, value);
    }
    return record;
  }

  function readContent(node: ParsedNode): unknown {
    if (isScalar(node)) return readScalar(node);
    limitNesting(path.length);
    if (isMap(node)) return readMap(node as YAMLMap.Parsed);
    const list: unknown[] = [];
    if (isSeq<ParsedNode>(node)) for (const item of node.items) addItem(list, path, () => read(item));
    return list;
  }

  function read(node: ParsedNode | null | undefined): unknown {
    if (!node) return null;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw malformedAt(text, node.range[0]);
      if ((size += target.size) > budget) throw fault("too-complex");
      return target.value;
    }
    const start = size++;
    const anchored: Anchored = { size: Infinity };
    if (node.anchor) anchors.set(node.anchor, anchored);
    anchored.value = readContent(node);
    anchored.size = size - start;
    return anchored.value;
  }
  return read(root);
}
