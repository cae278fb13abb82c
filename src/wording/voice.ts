// The one interface between wording and a language's messages. `fluent/` puts `@fluent/bundle` behind it, and built
// messages put plain functions there.

/** A value that is more than text. It is printed only if a message shows it. */
export interface Shown {
  toString(): string;
  /** Of a number: what selects a plural, and what `NUMBER()` prints with `options`. */
  readonly amount?: number | bigint;
  readonly options?: NumberOptions;
  /** Of a date: what `DATETIME()` prints, in `timeZone`. */
  readonly time?: number;
  readonly timeZone?: string;
  /** Of a list. */
  readonly items?: readonly Value[];
  /** The same list with other items. */
  withItems?(items: readonly Value[]): Shown;
}

export type NumberOptions = Intl.NumberFormatOptions & Pick<Intl.PluralRulesOptions, "type">;
export type Joiner = "conjunction" | "disjunction" | "unit";
export type Value = string | Shown;

/** Gives a variable's value, which is made only when it is asked for. */
export type Variables = (name: string) => Value | undefined;

/** Text, or a function that gives it. The function throws if it cannot, as when a variable is missing. */
export type Pattern = string | ((variables: Variables, voice: Voice) => string);

/** A message's attributes in their written order, and its value under `""`. */
export type Message = Readonly<Record<string, Pattern>>;

/** The messages of one language. */
export interface Voice {
  readonly tag: string;
  /** The locale of its numbers and dates. */
  readonly locale: string;
  message(id: string): Message | undefined;
  /** Whether the app wrote this message. Then no shipped sentence may take its place. */
  isOwn(id: string): boolean;
  /** The names of all attributes of labels. Where a name is not among them, no field needs to be looked up. */
  readonly fieldAttributes?: readonly string[] | undefined;
  /** Sets a list's item apart from text that runs the other way. */
  isolate(text: string): string;
  /** A pattern's text, with only those isolation marks that it needs. */
  settle(text: string): string;
}

// A method, whose parameters are compared both ways, so that a function typed for `@fluent/bundle` fits.
interface Callable {
  call(positional: readonly unknown[], named: Readonly<Record<string, unknown>>): string | object;
}

/** An app's functions for its messages to call, by name. An argument is text, or an object with `valueOf`. */
export type AppFunctions = Readonly<Record<string, Callable["call"]>>;

/** The text of a pattern. It throws as the pattern does. */
export const run = (pattern: Pattern, variables: Variables, voice: Voice): string =>
  typeof pattern === "string" ? pattern : pattern(variables, voice);
