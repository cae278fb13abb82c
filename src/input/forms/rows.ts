import { type Issue, reword } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { getOwn, isRecord } from "../../errors/own";
import type { Draft } from "../../errors/tree";

// A form numbers its rows, and one whose rows can be removed leaves gaps.

const INDEX = /^(?:0|[1-9]\d{0,4})$/;

/** The indexes of a group of rows, in order; undefined if a key is not an index below 100,000. */
export function indexesOf(rows: Record<string, unknown>): number[] | undefined {
  const keys = Object.keys(rows);
  return keys.every((key) => INDEX.test(key)) ? keys.map(Number) : undefined;
}

/** A list of one stands for its item. */
export const sole = (input: unknown): unknown => (Array.isArray(input) && input.length === 1 ? input[0] : input);

/** The groups of rows whose gaps were closed, with the indexes that they had. */
export type ClosedRows = Map<unknown, readonly number[]>;

type IndexAt = (position: number) => number;

/** `unique` names rows, and must count them as their own errors do. */
function withRowNumbers(issue: Issue, indexAt: IndexAt): Issue {
  const { positions } = issue.params;
  if (!isOriginally(issue, "unique") || !Array.isArray(positions)) return issue;
  return reword(issue, { params: { positions: positions.map((position) => indexAt(position - 1) + 1) } });
}

/** So must `unique-row`, which is on a row or on one of its fields. */
function withEarlierRow(row: Draft, indexAt: IndexAt): Draft {
  const renumber = (node: Draft): Draft => ({
    ...node,
    errors: node.errors.map((issue) => {
      const { first } = issue.params;
      const namesRow = isOriginally(issue, "unique-row") && typeof first === "number";
      return namesRow ? reword(issue, { params: { first: indexAt(first - 1) + 1 } }) : issue;
    }),
  });
  const fields = Object.entries(row.properties ?? {}).map(([key, field]) => [key, renumber(field)]);
  return { ...renumber(row), ...(row.properties && { properties: Object.fromEntries(fields) }) };
}

/** The tree with each row's errors under the index that the form used. */
export function restoreIndexes(tree: Draft, input: unknown, closed: ClosedRows): Draft {
  const restored = { ...tree };
  const group = sole(input);
  if (tree.properties && isRecord(group)) {
    restored.properties = Object.fromEntries(
      Object.entries(tree.properties).map(([key, child]) => [key, restoreIndexes(child, getOwn(group, key), closed)]),
    );
  }
  const indexes = closed.get(input) ?? [];
  const shift = (indexes.at(-1) ?? -1) + 1 - indexes.length;
  const indexAt = (position: number) => indexes[position] ?? position + shift;
  if (indexes.length) restored.errors = tree.errors.map((issue) => withRowNumbers(issue, indexAt));
  if (tree.items && typeof input === "object" && input) {
    restored.items = Object.fromEntries(
      Object.entries(tree.items).map(([position, child]) => {
        const index = indexAt(+position);
        const row = indexes.length ? withEarlierRow(child, indexAt) : child;
        return [index, restoreIndexes(row, getOwn(input as Record<string, unknown>, index), closed)];
      }),
    );
  }
  return restored;
}
