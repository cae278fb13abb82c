import { type InputReader, refuse, type State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import { unreachable } from "../../errors/mistake";
import { isRecord } from "../../errors/own";
import { requiredIssue } from "../../schema/control";
import { alternativesOf, inspect, type KnownSchema, unwrapped } from "../../schema/inspect";
import { TEXT_KEY } from "../documents/elements";
import type { Reading } from "../typed/reading";
import { refuseAs } from "../typed/refuse";
import { readBoolean, readScalar, refuseCommas } from "../typed/scalars";
import {
  allows,
  checkboxValues,
  isFileList,
  isUnfilled,
  isUntouched,
  standsForNothing,
  takesAbsence,
  takesBlank,
  takesEmptyElement,
} from "./blanks";
import { setOf } from "./collections";
import { clashes } from "./field-names";
import { Joined, readList } from "./lists";
import { type ClosedRows, sole } from "./rows";

// Reads input in which every value is text: forms, and documents such as XML.

export type TextReader = InputReader & { readonly reading: Reading };

/** A form sends every control, but a document that has an empty element means empty text or an empty list. */
function isLeftOut(input: unknown, schema: AnySchema, state: State, { isForm }: Reading): boolean {
  if (isForm) return isUntouched(input, state.depthLeft);
  return input === undefined || (isUnfilled(input) && !takesEmptyElement(schema, input));
}

function readGroup(given: unknown, schema: KnownSchema, state: State, { isForm }: Reading): unknown {
  const input = sole(given);
  if (isRecord(input)) return input;
  // An absent group is empty, so that each of its controls gets its own error.
  if (isUnfilled(input)) return isForm || input !== undefined ? {} : undefined;
  if (!isForm && Array.isArray(input)) return refuseAs("repeated", schema, state);
  const takesText = !isForm && schema.kind === "object" && Object.hasOwn(schema.shape, TEXT_KEY);
  return takesText && typeof input === "string" ? { [TEXT_KEY]: input } : input;
}

function readValue(given: unknown, schema: KnownSchema, state: State, reading: Reading): unknown {
  const { isForm } = reading;
  let input = sole(given);
  if (Array.isArray(input) && input.length) {
    // A hidden field stands in for an unticked checkbox, before it or after it.
    const ticks =
      isForm && checkboxValues(schema).length > 0 && input.map((text) => !isUnfilled(text) && readBoolean(text));
    return ticks && !ticks.includes(undefined) ? ticks.includes(true) : refuseAs("repeated", schema, state);
  }
  if (Array.isArray(input)) input = undefined;
  if (!isForm && isRecord(input) && state.options.unknownKeys === "strip") input = input[TEXT_KEY] ?? input;
  if (isUnfilled(input) && !takesBlank(schema, input)) {
    if (checkboxValues(schema).includes(false)) return isForm ? false : undefined;
    return "options" in schema && (schema.options as unknown[]).includes(null) ? null : undefined;
  }
  return typeof input === "string" ? readScalar(input, schema, state, reading) : input;
}

function readAs(input: unknown, schema: KnownSchema, state: State, reading: Reading, closed?: ClosedRows): unknown {
  switch (schema.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "file":
    case "literal":
    case "one-of":
      return readValue(input, schema, state, reading);
    case "optional":
      // Where both are allowed, absent leaves a value as it is and blank clears it.
      return isLeftOut(input, schema, state, reading) && !allows("nullable", schema) ? undefined : input;
    case "nullable":
      if (input === undefined && allows("optional", schema)) return;
      return isLeftOut(input, schema, state, reading) ? null : input;
    case "union":
      if (!isUnfilled(input) || !isLeftOut(input, schema, state, reading) || takesBlank(schema, input)) return input;
      // Its groups must not each be tried as empty: one that contains itself would never end.
      return takesAbsence(schema) ? input : refuse(state, requiredIssue(schema));
    case "array":
    case "tuple":
    case "set": {
      const list = readList(input, schema, state, reading, closed);
      return schema.kind === "set" && Array.isArray(list) ? setOf(list) : list;
    }
    case "object":
    case "variant":
    case "record":
    case "map": {
      const group = readGroup(input, schema, state, reading);
      return schema.kind === "map" && isRecord(group) ? new Map(Object.entries(group)) : group;
    }
    case "lazy":
    case "transform":
    case "checked":
    case "form":
    case "adopted":
    case "unknown":
    case "instance":
      return input;
    default:
      return unreachable(schema);
  }
}

/** What a form library holds, as the form itself would have sent it. */
function asSent(input: unknown, schema: AnySchema): unknown {
  if (!isFileList(input)) return standsForNothing(input, schema) ? undefined : input;
  const wantsFiles = alternativesOf([schema]).every(({ kind }) => kind !== "instance" && kind !== "unknown");
  return wantsFiles && input.length ? Array.from(input) : input;
}

/** `closed` collects the groups of rows whose gaps were closed. */
export function textReader(reading: Reading, closed?: ClosedRows): TextReader {
  const read = (input: unknown, schema: AnySchema, state: State) => {
    if (typeof input !== "string") {
      if (clashes.has(input as object)) return refuseAs("unusable-name", unwrapped(schema), state);
      if (input instanceof Joined) return refuseCommas(input.text, input.number, state);
      if (reading.isForm) input = asSent(input, schema);
    }
    return readAs(input, inspect(schema), state, reading, closed);
  };
  read.reading = reading;
  return read;
}
