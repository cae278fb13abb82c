import type { Outline } from "../outline/outline";

/** The names in a schema. `null` stands for the root. */
export interface Names {
  readonly all: Set<string>;
  /** The last that the schema gives on the way to each secret. */
  readonly ofSecrets: Set<string | null>;
}

export const isSecret = (outline: Outline) => !!outline.isSecret;

/** What the value and all that is in it may meet, short of a named key. */
function unnamedBelow(outline: Outline): Outline[] {
  const all = new Set([outline]);
  for (const { same = [], others = [], leading = [], items = [] } of all) {
    for (const inner of [...same, ...others, ...leading, ...items]) all.add(inner);
  }
  return [...all];
}

export function namesIn(root: Outline): Names {
  const names: Names = { all: new Set(), ofSecrets: new Set() };
  const fields: [string | null, Outline][] = [[null, root]];
  const seen = new Set<Outline>();
  for (const [name, field] of fields) {
    const below = unnamedBelow(field);
    if (name !== null) names.all.add(name);
    if (below.some(isSecret)) names.ofSecrets.add(name);
    for (const outline of below) if (seen.size < seen.add(outline).size) fields.push(...(outline.keys ?? []));
  }
  return names;
}
