import { getOwn, isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { childOf, UNSEEN } from "../shared/places";
import type { Description } from "./description";

/** What `ref()` makes. */
export interface Reference {
  readonly key: string;
}

/** The parts of a schema that lead to its fields. */
export interface YupNode {
  readonly fields?: Readonly<Record<string, YupNode>>;
  readonly innerType?: YupNode;
  readonly spec?: { readonly types?: readonly YupNode[]; readonly strict?: boolean };
  cast(input: unknown, options: object): unknown;
  resolve(at: { value: unknown; parent?: unknown; context: unknown }): YupNode;
  describe(): Description;
}

/** The schema that `when` and `lazy` choose at `path`. `describe({ value })` would also put values in place of references. */
function schemaAt(root: YupNode, path: Path, input: unknown, context: unknown): YupNode | undefined {
  let value = input;
  let schema: YupNode | undefined = root.resolve({ value, context });
  for (const step of path) {
    const [parent, child] = [value, childOf(value, step)];
    const inner: YupNode | undefined =
      getOwn(schema?.fields, step) ?? schema?.spec?.types?.[Number(step)] ?? schema?.innerType;
    value = child === UNSEEN ? undefined : child;
    schema = inner?.resolve({ value, parent, context });
  }
  return schema;
}

/** Finds the reference that a test's param was taken from, if it was. Errors have only its value. */
export function referencesIn(root: YupNode, input: unknown, context?: unknown) {
  let cast: unknown;
  return (path: Path, test: string, param: string): Reference | undefined => {
    // Conditions see the values as they were cast.
    cast ??= root.spec?.strict ? input : root.cast(input, { assert: false, context });
    const tests = schemaAt(root, path, cast, context)?.describe().tests;
    const limit = tests?.find(({ name, params }) => name === test && params?.[param] !== undefined)?.params?.[param];
    return isRecord(limit) && typeof limit.key === "string" ? { key: limit.key } : undefined;
  };
}
