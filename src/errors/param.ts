import { hasTag } from "./built-ins";

/** A value that JSON lacks, or that a translator must format for the reader. */
export type KindedParam =
  | { readonly kind: "bigint"; readonly value: string }
  | { readonly kind: "date"; readonly value: string }
  | { readonly kind: "instant"; readonly value: string }
  | { readonly kind: "field"; readonly value: string }
  | { readonly kind: "duration"; readonly value: number }
  | { readonly kind: "bytes"; readonly value: number };

/** A fact that a message can show. It survives JSON. */
export type Param = string | number | boolean | null | KindedParam | readonly Param[];
/** The facts of an issue, by name. */
export type Params = Readonly<Record<string, Param>>;

/** Makes any value safe to store and send. An Error keeps its message and loses its stack. */
export function toParam(input: unknown, ancestors: readonly unknown[] = []): Param {
  if (typeof input === "string" || typeof input === "boolean") return input;
  // Adding zero turns -0, which JSON lacks, into 0.
  if (typeof input === "number") return Number.isFinite(input) ? input + 0 : `${input}`;
  if (typeof input === "bigint") return { kind: "bigint", value: `${input}` };
  try {
    if (hasTag(input, "Date")) return { kind: "instant", value: (input as Date).toISOString() };
    if (Array.isArray(input) || hasTag(input, "Set")) {
      return ancestors.includes(input)
        ? null
        : Array.from(input as unknown[], (item) => toParam(item, [...ancestors, input]));
    }
    const { kind, value } = input as KindedParam;
    const fits = Number.isFinite(value) ? /^(duration|bytes)$/ : /^(bigint|date|instant|field)$/;
    if (fits.test(kind) && toParam(value) === value) return { kind, value } as KindedParam;
    return input instanceof Error ? input.message : (JSON.stringify(input) ?? null);
  } catch {
    return null;
  }
}

/** The values without those whose JSON text an earlier one has. */
export const distinct = <Value>(values: readonly Value[]): Value[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];
