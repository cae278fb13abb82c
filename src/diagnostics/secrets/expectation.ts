import { keysOf, type Outline, opened, outlinesAt } from "../outline/outline";
import { isSecret } from "./names";

/** What the schema expects of a value. It is worked out once for all the rows of a list. */
export interface Expectation {
  readonly outlines: readonly Outline[];
  readonly keys: ReadonlySet<string>;
  readonly takesKeys: boolean;
  readonly isSecret: boolean;
  readonly hasSecretMember: boolean;
  at(step: string | number): Expectation;
}

const itemsOf = ({ leading = [], items = [] }: Outline) => [...leading, ...items];
const membersOf = (outline: Outline) => [
  ...(outline.keys?.values() ?? []),
  ...(outline.others ?? []),
  ...itemsOf(outline),
];

/** `given` are opened. Where values are untyped, as in XML, one may also be its list's item, or wrap the items. */
export function expectationOf(given: readonly Outline[], isUntyped: boolean): Expectation {
  const wrapped = isUntyped ? opened(given.flatMap(itemsOf)) : [];
  const outlines = [...new Set([...given, ...wrapped])];
  const keys = keysOf(outlines);
  const positions = Math.max(0, ...outlines.map(({ leading = [] }) => leading.length));
  const children = new Map<string | number | undefined, Expectation>();
  return {
    outlines,
    keys,
    takesKeys: outlines.some((outline) => outline.keys || outline.others?.length),
    isSecret: outlines.some(isSecret),
    hasSecretMember: opened(outlines.flatMap(membersOf)).some(isSecret),
    at(step) {
      // All keys that the schema lacks are alike, and so are all items past those of a tuple.
      const kind = typeof step === "number" ? Math.min(step, positions) : keys.has(step) ? step : undefined;
      if (!children.has(kind)) {
        children.set(
          kind,
          expectationOf([...outlinesAt(outlines, step), ...(kind === undefined ? wrapped : [])], isUntyped),
        );
      }
      return children.get(kind)!;
    },
  };
}
