import type { ParsedNode, YAMLMap } from "yaml";
import { limitNesting } from "../../input/documents/containers";
import type { Located, LocatedEntry, Span } from "../../input/documents/located";
import type { YamlParser } from "../../input/formats/yaml";
import { trimmed } from "../spans";

export function locateYaml(text: string, parser: YamlParser): Located | undefined {
  const { compose, isAlias, isMap, isMergeKey, isScalar, isSeq } = parser;
  const anchors = new Map<string, Located>();
  const anchoredKeys = new Map<string, string>();
  /** With aliases written out, which can nest a value far deeper than its text does. */
  const heights = new Map<Located | undefined, number>();
  const spanOf = ({ range: [start, end] }: ParsedNode): Span => trimmed(text, { start, end });

  function locateMap(map: YAMLMap.Parsed): Located {
    const entries: LocatedEntry[] = [];
    const merged: Located[] = [];
    let end = map.range[0];
    for (const { key, value } of map.items) {
      const name = locate(key);
      const located = value ? locate(value) : { start: name.end, end: name.end };
      end = located.end;
      if (isMergeKey(key)) merged.push(located);
      else if (isScalar(key)) entries.push({ ...spanOf(key), key: key.source, value: located });
      else entries.push({ ...spanOf(key), key: (isAlias(key) && anchoredKeys.get(key.source)) || "", value: located });
    }
    // The parser's range of a block takes in the comments after it.
    return { ...spanOf(map), ...(!map.flow && { end }), entries, merged };
  }

  function locateContent(node: ParsedNode): Located {
    if (isAlias(node)) return { ...spanOf(node), target: anchors.get(node.source) };
    if (isMap(node)) return locateMap(node as YAMLMap.Parsed);
    if (!isSeq<ParsedNode>(node)) return spanOf(node);
    const items = node.items.map(locate);
    return { ...spanOf(node), ...(!node.flow && { end: items.at(-1)!.end }), items };
  }

  function locate(node: ParsedNode): Located {
    const located = locateContent(node);
    const { entries = [], items = [], merged = [], target } = located;
    const parts = [...entries.map(({ value }) => value), ...items, ...merged];
    const height = parts.reduce((most, part) => Math.max(most, 1 + (heights.get(part) ?? 0)), heights.get(target) ?? 0);
    limitNesting(height - 1);
    heights.set(located, height);
    // Only a finished value can be a target, so there is no cycle.
    if (node.anchor) anchors.set(node.anchor, located);
    if (node.anchor && isScalar(node)) anchoredKeys.set(node.anchor, `${node.value}`);
    return located;
  }

  const root = compose(text);
  return root ? locate(root) : undefined;
}
