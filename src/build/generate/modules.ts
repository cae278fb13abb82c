import { HEADER, list, moduleOf, object, quoted } from "./code";
import { type CompiledLanguage, importsOf, languageCode } from "./language";

// The text of each built file, by its name.

export type Files = Record<string, string>;

/** What one language's module holds. */
export interface Page {
  /** Each language to try, with the locale of its numbers and dates. */
  readonly chain: readonly (readonly [CompiledLanguage, locale: string])[];
  /** The index of the one whose shipped sentences are used. */
  readonly spoken: number;
  /** The names of parts of the run time. */
  readonly parts: readonly string[];
  /** In place of the part `everydayLabels`: the id of the label for each key that can occur. */
  readonly everydayIds?: ReadonlyMap<string, string> | undefined;
}

/** The last line of a language's module, which the Vite plugin replaces while it serves. */
export const LANGUAGE_EXPORT = "export default language;";

const declarations = (types: string, body: string) =>
  `${HEADER}\nimport type { ${types} } from "saywhy/wording";\n\n${body}\n`;

const fallbackArgument = (fallback: string | undefined) => (fallback ? `, ${quoted(fallback)}` : "");

export function languageFiles(name: string, { chain, spoken, parts, everydayIds }: Page): Files {
  const pairs = [...(everydayIds ?? [])].map(([key, id]) => [key, quoted(id)] as const);
  const partCodes = [...parts, ...(pairs.length ? [`labelsFor(${object(pairs)})`] : [])];
  const given = [list(partCodes), list(chain.map((link) => languageCode(...link))), ...(spoken ? [spoken] : [])];
  return {
    [`${name}.js`]: moduleOf(
      [
        "builtLanguage",
        ...parts,
        ...(pairs.length ? ["labelsFor"] : []),
        ...chain.flatMap(([each]) => importsOf(each)),
      ],
      `const language = builtLanguage(${given.join(", ")});\n\n${LANGUAGE_EXPORT}`,
    ),
    [`${name}.d.ts`]: declarations(
      "BuiltOptions, FluentTranslator",
      `/** The translator for ${name}. */\nexport default function language(options?: BuiltOptions | null): FluentTranslator;`,
    ),
  };
}

export function indexFiles(tags: readonly string[], fallback: string | undefined): Files {
  const modules = object(tags.map((tag) => [tag, `() => import(${quoted(`./${tag}.js`)})`]));
  return {
    "index.js": moduleOf(
      ["builtLoader"],
      `export const locales = ${list(tags.map(quoted))};

export const load = /* @__PURE__ */ builtLoader(${modules}${fallbackArgument(fallback)});`,
    ),
    "index.d.ts": declarations(
      "LoadLanguage",
      `/** The tags of the languages that were built. */
export const locales: readonly ${list(tags.map(quoted))};

/** Fetches the language that suits a tag, a list of tags or an \`Accept-Language\` header, and gives its translator. */
export const load: LoadLanguage;`,
    ),
  };
}

export function serverFiles(languages: readonly CompiledLanguage[], silent: string[], fallback?: string): Files {
  // Functions, so that a server pays only for the languages that it is asked for.
  const table = object(languages.map((language) => [language.tag, `() => (${languageCode(language)})`]));
  return {
    "all.js": moduleOf(
      ["builtLocalizer", ...languages.flatMap(importsOf)],
      `export const createLocalizer = builtLocalizer(${table}, ${list(silent.map(quoted))}${fallbackArgument(fallback)});

export default /* @__PURE__ */ createLocalizer();`,
    ),
    "all.d.ts": declarations(
      "BuiltLocalizer, BuiltLocalizerOptions",
      `/** A localizer with every built language and every message, and with options. */
export function createLocalizer(options?: BuiltLocalizerOptions): BuiltLocalizer;

/** A localizer with every built language and every message. It reads no file. */
declare const localizer: BuiltLocalizer;
export default localizer;`,
    ),
  };
}
