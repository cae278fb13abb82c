import { getOwn } from "../../errors/own";
import type { ValibotIssue } from "./issue";

// Valibot joins the issues of a union's options into one list. These find the options again.

/** The parts of a Valibot schema that lead to other schemas. */
export interface SchemaParts {
  readonly type: string;
  readonly kind?: string;
  readonly async?: boolean;
  readonly message?: unknown;

  readonly literal?: unknown;
  readonly requirement?: unknown;
  readonly expects?: string | null;
  readonly entries?: Readonly<Record<string, SchemaParts>>;
  readonly items?: readonly SchemaParts[];
  readonly item?: SchemaParts;
  readonly value?: SchemaParts;
  readonly rest?: SchemaParts;
  readonly wrapped?: SchemaParts;
  readonly options?: readonly SchemaParts[];
  readonly pipe?: readonly SchemaParts[];
  readonly getter?: (input: unknown) => SchemaParts;
  readonly "~standard"?: { readonly validate: (value: unknown) => { readonly issues?: readonly ValibotIssue[] } };
}

/** Every schema that one of `schemas` applies to the same value. */
function unfolded(schemas: readonly SchemaParts[], value: unknown): SchemaParts[] {
  const found = new Set(schemas);
  for (const { type, async, wrapped, options = [], pipe = [], getter } of found) {
    const inner = [wrapped, ...pipe, ...(/^(union|variant|intersect)$/.test(type) ? options : [])];
    for (const schema of [...inner, async ? undefined : getter?.(value)]) if (schema) found.add(schema);
  }
  return [...found];
}

/** The schemas and actions in `root` that can have met the value of `given`. */
export function schemasAt(given: ValibotIssue, root: SchemaParts): SchemaParts[] {
  let schemas = [root];
  for (const { key, input } of given.path ?? []) {
    schemas = unfolded(schemas, input).flatMap(
      ({ entries, items, item, value, rest }) =>
        getOwn(entries, `${key as string}`) ?? items?.[key as number] ?? item ?? value ?? rest ?? [],
    );
  }
  return unfolded(schemas, given.input);
}

/** The options of the union that made `union`, if it can be found in `root` and run at once. */
export function optionsOf(union: ValibotIssue, root: SchemaParts): readonly SchemaParts[] | undefined {
  const candidates = schemasAt(union, root).filter(
    ({ type, expects }) => type === "union" && expects === union.expected,
  );
  const options = candidates[0]?.options;
  // The options of a variant can each have a union of their own under one key.
  const isClear = union.path
    ? candidates.every((other) => other.options === options || options?.includes(other))
    : true;
  return isClear && !options?.some((option) => option.async) ? options : undefined;
}

/** Without the schema: an option starts at an issue of the value itself, at a literal, or where a key comes again. */
export function guessBranches(issues: readonly ValibotIssue[]): ValibotIssue[][] {
  const branches: ValibotIssue[][] = [];
  let seen: Map<unknown, unknown> | undefined;
  for (const given of issues) {
    const [first, deeper] = given.path ?? [];
    const isRepeat = first && first.type !== "set" && (seen?.get(first.key) ?? first) !== first;
    if (!first || !seen || isRepeat || (given.type === "literal" && !deeper)) {
      branches.push([]);
      seen = first && new Map();
    }
    seen?.set(first?.key, first);
    branches.at(-1)!.push(given);
  }
  return branches;
}
