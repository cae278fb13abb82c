import { isRecord } from "../errors/own";
import { inspect, type KnownSchema, unwrapped } from "../schema/inspect";
import type { Reader, State } from "../schema/state";
import type { AnySchema } from "../schema/types";
import { allows, checkboxValues, isBlank, isUntouched, takesAbsence, takesBlank, takesEmptyElement } from "./blanks";
import { setOf } from "./collections";
import { listIn, TEXT_KEY } from "./elements";
import { clashes } from "./field-names";
import type { Reading } from "./reading";
import { indexesOf, sole } from "./rows";
import { readBoolean, readScalar, refuseAs } from "./scalars";

// Reads input in which every value is text: forms, and documents such as XML.

type ListSchema = Extract<KnownSchema, { kind: "array" | "set" | "tuple" }>;

/** `closed` collects the groups of rows whose gaps were closed, with the indexes that they had. */
export function textReader(reading: Reading, closed?: Map<unknown, readonly number[]>): Reader {
  const { isForm } = reading;

  /** A form sends every control, but a document that has an empty element means empty text or an empty list. */
  function isLeftOut(input: unknown, schema: AnySchema, state: State): boolean {
    if (isForm) return isUntouched(input, state.depthLeft);
    return input === undefined || (isBlank(input) && !takesEmptyElement(schema, input));
  }

  function readList(input: unknown, schema: ListSchema, state: State): unknown {
    if (isBlank(sole(input))) return [];
    if (Array.isArray(input) || input === null || input instanceof Set) return input;
    if (!isForm) return listIn(input, schema.kind === "tuple" ? schema.items[0] : schema.item);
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

  function readGroup(given: unknown, schema: KnownSchema, state: State): unknown {
    const input = sole(given);
    // An absent group is empty, so that each of its controls gets its own error.
    if (isBlank(input)) return isForm || input !== undefined ? {} : undefined;
    if (!isForm && Array.isArray(input)) return refuseAs("repeated", schema, state);
    const takesText = !isForm && schema.kind === "object" && Object.hasOwn(schema.shape, TEXT_KEY);
    return takesText && typeof input === "string" ? { [TEXT_KEY]: input } : input;
  }

  function readValue(given: unknown, schema: KnownSchema, state: State): unknown {
    let input = sole(given);
    if (Array.isArray(input) && input.length) {
      // A hidden field stands in for an unticked checkbox, before it or after it.
      const ticks =
        isForm && checkboxValues(schema).length > 0 && input.map((text) => !isBlank(text) && readBoolean(text));
      return ticks && !ticks.includes(undefined) ? ticks.includes(true) : refuseAs("repeated", schema, state);
    }
    if (Array.isArray(input)) input = undefined;
    if (!isForm && isRecord(input) && state.options.unknownKeys === "strip") input = input[TEXT_KEY] ?? input;
    if (isBlank(input) && !takesBlank(schema, input)) {
      if (checkboxValues(schema).includes(false)) return isForm ? false : undefined;
      return "options" in schema && (schema.options as unknown[]).includes(null) ? null : undefined;
    }
    return typeof input === "string" ? readScalar(input, schema, state, reading) : input;
  }

  return (input, given, state) => {
    const schema = inspect(given);
    if (clashes.has(input as object)) return refuseAs("unusable-name", unwrapped(schema), state);
    switch (schema.kind) {
      case "optional":
        // Where both are allowed, absent leaves a value as it is and blank clears it.
        return isLeftOut(input, schema, state) && !allows("nullable", schema) ? undefined : input;
      case "nullable":
        if (input === undefined && allows("optional", schema)) return;
        return isLeftOut(input, schema, state) ? null : input;
      case "union":
        if (!isBlank(input) || !isLeftOut(input, schema, state) || takesBlank(schema, input)) return input;
        // Its groups must not each be tried as empty: one that contains itself would never end.
        return takesAbsence(schema) ? input : refuseAs("required", schema, state);
      case "lazy":
      case "transform":
      case "checked":
      case "unknown":
      case "instance":
        return input;
      case "array":
      case "tuple":
      case "set": {
        const list = readList(input, schema, state);
        return schema.kind === "set" && Array.isArray(list) ? setOf(list) : list;
      }
      case "object":
      case "variant":
      case "record":
      case "map": {
        const group = readGroup(input, schema, state);
        return schema.kind === "map" && isRecord(group) ? new Map(Object.entries(group)) : group;
      }
      default:
        return readValue(input, schema, state);
    }
  };
}
