import { withMeaning } from "../../engine/date-meaning";
import { schemaIssue } from "../../engine/define";
import { refuse, type State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import type { Literal } from "../../schema/choices";
import { isChoice, type KnownSchema } from "../../schema/inspect";
import { plainText, trimUnseen } from "./characters";
import { dateExample, toIsoText } from "./dates/date-text";
import { hasTime, readIsoDate } from "./dates/iso";
import { exactNumber, MAX_DIGITS, nearestNumber } from "./exact";
import { looksLikeNumber, numberExample, readDecimal } from "./number-text";
import type { Reading } from "./reading";
import { refuseAs } from "./refuse";
import { readString } from "./strings";

// Reads text as a scalar schema asks. Text that is nothing of the kind is left for the schema to refuse.

export function readBoolean(text: unknown): boolean | undefined {
  if (typeof text !== "string") return;
  const word = trimUnseen(text);
  return /^(?:true|on|yes|1)$/i.test(word) || (/^(?:false|off|no|0)$/i.test(word) ? false : undefined);
}

const takesWholeNumbers = ({ kind, rules }: AnySchema) =>
  kind === "bigint" || rules.some(({ reads }) => reads === "whole-number");

function readNumeric(text: string, schema: AnySchema, state: State, { locale, isForm }: Reading): unknown {
  if (text.length > MAX_DIGITS) return /^[+-]?\d+$/.test(text) ? refuseAs("inexact-number", schema, state, text) : text;
  const isWhole = takesWholeNumbers(schema);
  const decimal = readDecimal(text, locale, isWhole);
  if (decimal !== undefined && schema.kind === "number") {
    return (isForm ? exactNumber : nearestNumber)(decimal) ?? refuseAs("inexact-number", schema, state, text);
  }
  const integer = decimal && /^([+-]?\d+)(?:\.0+)?$/.exec(decimal)?.[1];
  if (integer) return BigInt(integer);
  if (decimal || !looksLikeNumber(text)) return text;
  return refuseAs("number-format", schema, state, text, { example: numberExample(locale, isWhole) });
}

/** Refuses text that could be one number or several. The example is plain, since the locale's may have a comma. */
export function refuseCommas(text: string, schema: AnySchema, state: State): undefined {
  const example = numberExample("", takesWholeNumbers(schema));
  return refuse(state, schemaIssue(schema.rules, "number-format", { example }, { list: true }), text);
}

function readChoice(text: string, options: readonly Literal[], locale: string): unknown {
  if (options.includes(text)) return text;
  const spelt = (wanted: string | undefined) =>
    options.find((option) => typeof option !== "string" && `${option}` === wanted);
  const isWhole = options.every((option) => typeof option !== "number" || Number.isInteger(option));
  const decimal = text.length > MAX_DIGITS ? undefined : readDecimal(text, locale, isWhole);
  const number = decimal === undefined ? undefined : exactNumber(decimal);
  const found = [spelt(text.trim()), spelt(number?.toString()), spelt(readBoolean(text)?.toString())];
  return [...found, text].find((option) => option !== undefined);
}

export function readDate(text: string, schema: AnySchema, state: State, reading: Reading): unknown {
  const { locale, timeZone, isForm } = reading;
  const iso = isForm ? toIsoText(text, locale) : plainText(text);
  const date = iso && readIsoDate(iso, timeZone);
  if (date) return withMeaning(date, hasTime(iso) ? "instant" : "day");
  return refuseAs("date-format", schema, state, text, { example: dateExample(text, locale, timeZone) });
}

/** Gives the text itself for a schema that is no scalar. */
export function readScalar(text: string, schema: KnownSchema, state: State, reading: Reading): unknown {
  if (schema.kind === "string") return reading.isForm ? readString(text, schema, state, reading) : text;
  if (schema.kind === "number" || schema.kind === "bigint") return readNumeric(text, schema, state, reading);
  if (schema.kind === "boolean") return readBoolean(text) ?? text;
  if (schema.kind === "date") return readDate(text, schema, state, reading);
  return isChoice(schema) ? readChoice(text, schema.options, reading.locale) : text;
}
