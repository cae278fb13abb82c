import { getOwn } from "../../errors/own";
import { remember } from "../memo";
import { type MessageFunction, quoteEach } from "../values/functions";
import { numberValue } from "../values/numbers";
import {
  type AppFunctions,
  type NumberOptions,
  type Pattern,
  run,
  type Shown,
  type Value,
  type Variables,
  type Voice,
} from "../voice";

// The functions that built messages are made of. Each does what `@fluent/bundle` does for that piece of syntax.

export interface BuiltVoice extends Voice {
  readonly functions: AppFunctions | undefined;
}

type Computed<Result> = (variables: Variables, voice: Voice) => Result;

/** The name of a variable, or a function that gives a value. */
type Expression = string | Computed<Value>;

function evaluate(expression: Expression, variables: Variables, voice: Voice): Value {
  const value = typeof expression === "string" ? variables(expression) : expression(variables, voice);
  if (value === undefined) throw new Error(`Unknown variable: $${expression}`);
  return value;
}

/** For built messages: text and placeables by turns, text first. */
export const text =
  (...pieces: Expression[]): Computed<string> =>
  (variables, voice) =>
    pieces.map((piece, index) => (index % 2 ? `\u2068${evaluate(piece, variables, voice)}\u2069` : piece)).join("");

/** For built messages: a placeable that stands alone, and so needs no isolating. */
export const show =
  (expression: Expression): Computed<string> =>
  (variables, voice) =>
    `${evaluate(expression, variables, voice)}`;

const pluralRules = /* @__PURE__ */ new Map<string, Intl.PluralRules>();

const categoryOf = ({ amount, options }: Shown, { locale }: Voice) =>
  remember(pluralRules, locale + JSON.stringify(options), () => new Intl.PluralRules(locale, options)).select(
    Number(amount),
  );

/** For built messages: the first variant whose key is the value or its plural category, or else the default. */
export const select =
  (selector: Expression, otherwise: Pattern, ...variants: [key: string | number, Pattern][]): Computed<string> =>
  (variables, voice) => {
    const value = evaluate(selector, variables, voice) as Shown;
    const keys: unknown[] = value.amount === undefined ? [value] : [Number(value.amount), categoryOf(value, voice)];
    return run(variants.find(([key]) => keys.includes(key))?.[1] ?? otherwise, variables, voice);
  };

/** For built messages: a call of a function. */
export const call =
  (called: MessageFunction, positional: Expression[], named: Parameters<MessageFunction>[2] = {}): Computed<Value> =>
  (variables, voice) =>
    called(
      voice,
      positional.map((each) => evaluate(each, variables, voice)),
      named,
    );

/** For built messages: the commonest call, `QUOTE()`. */
export const quoted =
  (expression: Expression): Computed<Value> =>
  (variables, voice) =>
    quoteEach(voice, evaluate(expression, variables, voice));

/** For built messages: a number that is written in the file. */
export const literal =
  (amount: number, options: NumberOptions): Computed<Value> =>
  (_, { locale }) =>
    numberValue(amount, locale, options);

/** A value as an app's function gets it from `@fluent/bundle`. */
function asArgument(given: Value | number) {
  if (typeof given === "string") return given;
  const value = typeof given === "number" ? given : (given.time ?? Number(given.amount ?? Number.NaN));
  const held = Number.isNaN(value) ? given : value;
  return { value: held, valueOf: () => held, toString: () => `${given}` };
}

/** For built messages: the function that the app gives under this name. */
export const appFunction =
  (name: string): MessageFunction =>
  (voice, values, named) => {
    const called = getOwn((voice as BuiltVoice).functions, name);
    if (!called) throw new Error(`Unknown function: ${name}()`);
    const positional: unknown[] = values.map(asArgument);
    const result = called(
      positional,
      Object.fromEntries(Object.entries(named).map(([key, value]) => [key, asArgument(value)])),
    );
    const plain = result.valueOf();
    return (
      values[positional.indexOf(result)] ??
      (typeof plain === "number" ? numberValue(plain, voice.locale, (result as { opts?: object }).opts) : `${result}`)
    );
  };
