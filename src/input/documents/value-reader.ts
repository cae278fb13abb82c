import { reachable } from "../../engine/reachable";
import type { InputReader, State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { isRecord } from "../../errors/own";
import { inspect, isChoice, type KnownSchema, unwrapped } from "../../schema/inspect";
import { setOf } from "../forms/collections";
import { exactNumber } from "../typed/exact";
import type { Reading } from "../typed/reading";
import { refuseAs } from "../typed/refuse";
import { readDate, readScalar } from "../typed/scalars";

// Reads a document that has types of its own, but not all that a schema has.

const needs = /* @__PURE__ */ new WeakMap<AnySchema, boolean>();

const BEYOND_JSON: readonly KnownSchema["kind"][] = ["bigint", "date", "set", "map"];

function isBeyondJson(given: AnySchema): boolean {
  const schema = inspect(given);
  if (isChoice(schema)) {
    return schema.options.some((option) => typeof option === "bigint");
  }
  return BEYOND_JSON.includes(schema.kind);
}

/** Whether the schema asks for something that JSON cannot say. */
export function needsReader(schema: AnySchema): boolean {
  if (!needs.has(schema)) needs.set(schema, [...reachable(schema)].some(isBeyondJson));
  return needs.get(schema)!;
}

/** A document's keys are text. One that is no key, or the same as an earlier one, stays text and is refused. */
function mapOf(record: Record<string, unknown>, key: AnySchema, state: State, reading: Reading) {
  const target = unwrapped(key);
  const map = new Map<unknown, unknown>();
  for (const [name, value] of Object.entries(record)) {
    const read = target.kind === "date" ? name : readScalar(name, target, { ...state, failure: undefined }, reading);
    map.set(read === undefined || map.has(read) ? name : read, value);
  }
  return map;
}

const asNumber = (integer: bigint) => (Number.isFinite(Number(integer)) ? exactNumber(`${integer}`) : undefined);

export const valueReader =
  (reading: Reading): InputReader =>
  (input, given, state) => {
    const schema = inspect(given);
    switch (schema.kind) {
      case "number":
        return typeof input === "bigint"
          ? (asNumber(input) ?? refuseAs("inexact-number", schema, state, input))
          : input;
      case "bigint":
        // Many programs quote large integers, to get them past JavaScript.
        if (typeof input === "string") return /^-?\d+$/.test(input) ? readScalar(input, schema, state, reading) : input;
        if (!Number.isInteger(input)) return input;
        return Number.isSafeInteger(input) ? BigInt(input as number) : refuseAs("inexact-number", schema, state, input);
      case "literal":
      case "one-of": {
        if ((typeof input !== "bigint" && !Number.isSafeInteger(input)) || schema.options.includes(input as number)) {
          return input;
        }
        const twin = typeof input === "bigint" ? asNumber(input) : BigInt(input as number);
        return twin !== undefined && schema.options.includes(twin) ? twin : input;
      }
      case "date":
        return typeof input === "string" ? readDate(input, schema, state, reading) : input;
      case "set":
        return Array.isArray(input) ? setOf(input) : input;
      case "map":
        return isRecord(input) ? mapOf(input, schema.key, state, reading) : input;
      case "string":
      case "boolean":
      case "file":
      case "instance":
      case "unknown":
      case "object":
      case "record":
      case "array":
      case "tuple":
      case "union":
      case "variant":
      case "optional":
      case "nullable":
      case "transform":
      case "checked":
      case "lazy":
      case "adopted":
      case "form":
        return input;
      default:
        return unreachable(schema);
    }
  };
