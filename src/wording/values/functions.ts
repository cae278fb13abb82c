import { type Joiner, run, type Shown, type Value, type Voice } from "../voice";
import { dateFormat } from "./dates";
import { listValue } from "./lists";
import { numberValue } from "./numbers";
import { measured } from "./units";

/** A function that messages can call. Named arguments are literals. It throws at a value that it cannot take. */
export type MessageFunction = (
  voice: Voice,
  positional: readonly Value[],
  named: Readonly<Record<string, string | number>>,
) => Value;

/** `QUOTE()` of one value that is no list. Only text is quoted. */
export function quote(voice: Voice, value: Value): Value {
  if (typeof value !== "string") return value;
  // Between quotation marks, a tab or a line break would look like a space or like nothing.
  const text = value.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  const pattern = voice.message("format-quote")?.[""];
  return pattern ? voice.settle(run(pattern, (name) => (name === "text" ? text : undefined), voice)) : `“${text}”`;
}

/** Puts text, or each item of a list, in the language's quotation marks. */
export function quoteEach(voice: Voice, value: Value): Value {
  const { items, withItems } = value as Shown;
  return items ? withItems!(items.map((item) => quoteEach(voice, item))) : quote(voice, value);
}

/** The same for a message to call. */
export const QUOTE: MessageFunction = (voice, [value]) => quoteEach(voice, value!);

const joined = (voice: Voice, values: readonly Value[], joiner: Joiner) =>
  listValue(
    values.flatMap((value) => (value as Shown).items ?? value),
    joiner,
    voice,
  );

/** Joins its arguments, and the items of those that are lists, with "and". */
export const AND: MessageFunction = (voice, values) => joined(voice, values, "conjunction");

/** The same with "or". */
export const OR: MessageFunction = (voice, values) => joined(voice, values, "disjunction");

/** Fluent has no booleans, so a file writes `useGrouping: "false"`. */
const optionsAmong = (named: Parameters<MessageFunction>[2], allowed: RegExp) =>
  Object.fromEntries(
    Object.entries(named)
      .filter(([name]) => allowed.test(name))
      .map(([name, value]) => [name, value === "false" ? false : value]),
  );

const NUMBER_OPTIONS = /^(type|style|(currency|unit)(Display)?|useGrouping|m(in|ax)imum\w+Digits)$/;
const DATE_OPTIONS =
  /^((date|time)Style|fractionalSecondDigits|dayPeriod|hour(12)?|weekday|era|year|month|day|minute|second|timeZoneName)$/;

/** Fluent's `NUMBER()`, which here also takes `style`, `currency`, `unit` and `type`. */
export const NUMBER: MessageFunction = ({ locale }, [value], named) => {
  const { time, amount = time, options: before } = value as Shown;
  if (amount === undefined) throw new TypeError("Invalid argument to NUMBER");
  const options = { ...before, ...optionsAmong(named, NUMBER_OPTIONS) };
  // Without its currency or unit, such a style cannot be printed.
  if ((options.style === "currency" || options.style === "unit") && !options[options.style]) delete options.style;
  return measured(numberValue(amount, locale, options), locale);
};

/** Fluent's `DATETIME()`. */
export const DATETIME: MessageFunction = ({ locale }, [value], named) => {
  const { amount, time = Number(amount), timeZone = "UTC" } = value as Shown;
  if (Number.isNaN(time)) throw new TypeError("Invalid argument to DATETIME");
  const options = { ...optionsAmong(named, DATE_OPTIONS), timeZone };
  return { time, timeZone, toString: () => dateFormat(locale, options).format(time) };
};
