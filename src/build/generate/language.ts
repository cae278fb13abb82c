import type { Entry } from "../../fluent/source";
import type { VoiceSource } from "../../fluent/voice";
import { list, object, quoted } from "./code";
import { type CompiledPattern, compilePattern, type Surroundings } from "./pattern";

/** A message's patterns in their written order, its value under `""`. */
export type CompiledMessage = ReadonlyMap<string, CompiledPattern>;
export type Table = ReadonlyMap<string, CompiledMessage>;

/** The members of a `BuiltLanguage`, before they are written. */
export interface CompiledLanguage {
  readonly tag: string;
  readonly rightToLeft: boolean;
  readonly shipped: Table;
  readonly own: Table;
  readonly reworded: Table;
}

export interface AppSettings {
  readonly prefix: string;
  readonly functions: readonly string[];
}

const byId = (entries: readonly Entry[]) => new Map(entries.map((entry) => [entry.id, entry]));

function compileMessage({ id, value, attributes }: Entry, around: Surroundings): CompiledMessage {
  const patterns = Object.entries({ ...(value && { "": value }), ...attributes });
  return new Map(patterns.map(([name, pattern]) => [name, compilePattern(id, pattern, around)]));
}

function messageCode(message: CompiledMessage): string {
  const value = message.size === 1 && message.get("");
  return value ? value.code : object([...message].map(([name, { code }]) => [name, code]));
}

/** Resolves ids as `fluent/voice.ts` does. It throws a `PatternFault`. */
export function compileLanguage(source: Omit<VoiceSource, "locale">, { prefix, functions }: AppSettings) {
  const { tag, rightToLeft, transform } = source;
  function tableOf(wanted: readonly Entry[], visible: readonly Entry[], start = ""): Table {
    const around = { entries: byId(visible), functions, transform };
    const messages = [...byId(wanted).values()].filter(({ id }) => id.startsWith(start) && !id.startsWith("-"));
    return new Map(messages.map((entry) => [entry.id.slice(start.length), compileMessage(entry, around)]));
  }
  const whole = [...source.shipped, ...source.own];
  const shipped = tableOf(source.shipped, source.shipped);
  const own = tableOf(source.own, whole, prefix);
  const exposed = prefix || !source.own.length ? [] : source.shipped.filter(({ id }) => !own.has(id));
  const reworded = new Map(
    [...tableOf(exposed, whole)].filter(([id, message]) => messageCode(message) !== messageCode(shipped.get(id)!)),
  );
  return { tag, rightToLeft, shipped, own, reworded } satisfies CompiledLanguage;
}

const filtered = (table: Table, keeps: (id: string) => boolean) => new Map([...table].filter(([id]) => keeps(id)));

export const withOnly = (language: CompiledLanguage, keeps: (id: string) => boolean): CompiledLanguage => ({
  ...language,
  shipped: filtered(language.shipped, keeps),
  own: filtered(language.own, keeps),
  reworded: filtered(language.reworded, keeps),
});

const patternsIn = (...tables: Table[]) =>
  tables.flatMap((table) => [...table.values()].flatMap((message) => [...message.values()]));

export const patternsOf = ({ shipped, own, reworded }: CompiledLanguage) => patternsIn(shipped, own, reworded);

export const quotes = ({ imports }: CompiledPattern) => imports.has("quoted") || imports.has("QUOTE");

export const importsOf = (language: CompiledLanguage) => patternsOf(language).flatMap(({ imports }) => [...imports]);

/** The names of all attributes of the app's labels. */
export const fieldAttributesOf = ({ own }: CompiledLanguage) => [
  ...new Set([...own].flatMap(([id, message]) => (id.includes("field-") ? [...message.keys()].filter(Boolean) : []))),
];

const tableCode = (table: Table) => object([...table].map(([id, message]) => [id, messageCode(message)]));

/** The source of a `BuiltLanguage`. */
export function languageCode(language: CompiledLanguage, locale = language.tag): string {
  const { tag, rightToLeft, shipped, own, reworded } = language;
  const attributes = fieldAttributesOf(language);
  const members = {
    tag: quoted(tag),
    locale: locale !== tag && quoted(locale),
    rightToLeft: rightToLeft && "true",
    shipped: tableCode(shipped),
    own: own.size + reworded.size > 0 && tableCode(own),
    reworded: reworded.size > 0 && tableCode(reworded),
    fieldAttributes: attributes.length > 0 && list(attributes.map(quoted)),
  };
  return object(Object.entries(members).flatMap(([name, code]) => (code ? [[name, code] as const] : [])));
}
