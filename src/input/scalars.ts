import { type Issue, ownMessage } from "../errors/issue";
import type { Literal } from "../schema/choices";
import { schemaIssue } from "../schema/define";
import type { KnownSchema } from "../schema/inspect";
import { refuse, type State } from "../schema/state";
import type { AnySchema } from "../schema/types";
import { dateExample, readIsoDate, toIsoText } from "./date-text";
import { exactNumber, MAX_DIGITS, nearestNumber } from "./exact";
import { looksLikeNumber, numberExample, readDecimal } from "./number-text";
import type { Reading } from "./reading";

// Reads text as a scalar schema asks. Text that is nothing of the kind is left for the schema to refuse.

export const refuseAs = (code: string, schema: AnySchema, state: State, value?: unknown, params?: object): undefined =>
  refuse(state, schemaIssue(schema.rules, code, params), value);

const hasRule = (schema: AnySchema, wanted: string) => schema.rules.some(({ name }) => name === wanted);

export function readBoolean(text: unknown): boolean | undefined {
  if (typeof text !== "string") return;
  const word = text.trim();
  return /^(?:true|on|yes|1)$/i.test(word) || (/^(?:false|off|no|0)$/i.test(word) ? false : undefined);
}

function readNumeric(text: string, schema: KnownSchema, state: State, { locale, isForm }: Reading): unknown {
  const isWhole = schema.kind === "bigint" || hasRule(schema, "integer");
  if (text.length > MAX_DIGITS) return /^[+-]?\d+$/.test(text) ? refuseAs("inexact-number", schema, state, text) : text;
  const decimal = readDecimal(text, locale, isWhole);
  if (decimal !== undefined && schema.kind === "number") {
    return (isForm ? exactNumber : nearestNumber)(decimal) ?? refuseAs("inexact-number", schema, state, text);
  }
  const integer = decimal && /^([+-]?\d+)(?:\.0+)?$/.exec(decimal)?.[1];
  if (integer) return BigInt(integer);
  if (decimal || !looksLikeNumber(text)) return text;
  return refuseAs("number-format", schema, state, text, { example: numberExample(locale, isWhole) });
}

export function readChoice(text: string, options: readonly Literal[], locale: string): unknown {
  if (options.includes(text)) return text;
  const spelt = (wanted: string | undefined) =>
    options.find((option) => typeof option !== "string" && `${option}` === wanted);
  const decimal = text.length > MAX_DIGITS ? undefined : readDecimal(text, locale, false);
  const number = decimal === undefined ? undefined : exactNumber(decimal);
  const found = [spelt(text.trim()), spelt(number?.toString()), spelt(readBoolean(text)?.toString())];
  return [...found, text].find((option) => option !== undefined);
}

export function readDate(text: string, schema: AnySchema, state: State, { locale, timeZone }: Reading): unknown {
  const date = readIsoDate(toIsoText(text, locale), timeZone);
  return date ?? refuseAs("date-format", schema, state, text, { example: dateExample(text, locale) });
}

const isReworded = (issue: Issue) => ownMessage(issue) ?? issue.messageId ?? issue.baseCode;

function readFormText(text: string, schema: AnySchema, state: State, { locale, timeZone }: Reading): unknown {
  if (hasRule(schema, "iso-date") && text.trim()) {
    const day = toIsoText(text, locale);
    if (readIsoDate(day, undefined)) return day;
    // The rule's standard message shows ISO, which is not how this person writes dates.
    if (locale && !schema.rules.some(({ name, issue }) => name === "iso-date" && isReworded(issue!))) {
      return refuseAs("date-format", schema, state, text, { example: dateExample("", locale) });
    }
  }
  // What `<input type="datetime-local">` sends.
  if (hasRule(schema, "iso-date-time") && /^[\d-]+T[\d:.]+$/.test(text)) {
    return readIsoDate(text, timeZone)?.toISOString() ?? text;
  }
  // A browser sends each line break as CR LF, but shows and counts it as LF.
  return text.replaceAll("\r\n", "\n");
}

export function readScalar(text: string, schema: KnownSchema, state: State, reading: Reading): unknown {
  switch (schema.kind) {
    case "string":
      return reading.isForm ? readFormText(text, schema, state, reading) : text;
    case "number":
    case "bigint":
      return readNumeric(text, schema, state, reading);
    case "boolean":
      return readBoolean(text) ?? text;
    case "date":
      return readDate(text, schema, state, reading);
    case "literal":
    case "one-of":
      return readChoice(text, schema.options, reading.locale);
    default:
      return text;
  }
}
