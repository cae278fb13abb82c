import type { State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import { isSet } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";
import { alternativesOf, type KnownSchema, type ListSchema } from "../../schema/inspect";
import { listIn } from "../documents/elements";
import { looksLikeNumbers } from "../typed/number-text";
import type { Reading } from "../typed/reading";
import { refuseAs } from "../typed/refuse";
import { isUnfilled } from "./blanks";
import { type ClosedRows, indexesOf, sole } from "./rows";

/** The only item of a list of numbers, where its commas could be what separates items. */
export class Joined {
  constructor(
    readonly text: string,
    readonly number: KnownSchema,
  ) {}
}

/** The schema of a number, if an item can be one and cannot be text. */
function numberIn(item: AnySchema | undefined): KnownSchema | undefined {
  const targets = item ? alternativesOf([item]) : [];
  if (targets.some(({ kind }) => kind === "string" || kind === "unknown")) return;
  return targets.find(({ kind }) => kind === "number" || kind === "bigint");
}

/** What was sent for a list, as an array. Rows whose gaps it closes are noted in `closed`. */
export function readList(
  input: unknown,
  schema: ListSchema,
  state: State,
  { isForm }: Reading,
  closed?: ClosedRows,
): unknown {
  if (isUnfilled(sole(input))) return [];
  if (Array.isArray(input) || input === null || isSet(input)) return input;
  const item = schema.kind === "tuple" ? schema.items[0] : schema.item;
  if (!isForm) return listIn(input, item);
  const number = typeof input === "string" && looksLikeNumbers(input) && numberIn(item);
  if (number) return [new Joined(input, number)];
  if (!isRecord(input)) return [input];
  const indexes = indexesOf(input);
  if (!indexes) {
    const triesIndexes = Object.keys(input).some((key) => /^-?\d*$/.test(key));
    return triesIndexes ? refuseAs("unusable-name", schema, state) : input;
  }
  const length = (indexes.at(-1) ?? -1) + 1;
  if (schema.kind === "tuple") {
    return Array.from({ length: Math.min(length, schema.items.length + 1) }, (_, index) => input[index]);
  }
  if (length > indexes.length) closed?.set(input, indexes);
  return Object.values(input);
}
