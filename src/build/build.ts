import type { AnySchema } from "../engine/types";
import { fallbackTags, languagesFor } from "../wording/languages/translators";
import { formatLocale, type Tag } from "../wording/tags";
import { describeFinding, type Finding, reporter } from "./catalog/finding";
import type { Folder } from "./catalog/folder";
import { checkReadable } from "./catalog/readable";
import { codeFiles } from "./generate/codes";
import { type CompiledLanguage, compileLanguage, patternsOf } from "./generate/language";
import { type Files, indexFiles, languageFiles, serverFiles } from "./generate/modules";
import { PatternFault } from "./generate/pattern";
import { settleFallbacks } from "./select/fallbacks";
import { catalogFor } from "./select/languages";
import { trimLanguage, withoutIdlePatterns } from "./select/messages";
import { needsOf } from "./select/needs";
import { partsFor } from "./select/parts";

export interface BuildOptions {
  /** Default: the folder's languages. English is always built. */
  readonly locales?: readonly Tag[] | undefined;
  readonly fallback?: Tag | undefined;
  /** With any, each language's module keeps only what they can raise. */
  readonly schemas?: readonly AnySchema[] | undefined;
  /** Each language's module keeps the wording for text files too. */
  readonly inFile?: boolean | undefined;
}

export interface Build {
  readonly files: Files;
  /** The languages that have a module. */
  readonly tags: readonly string[];
  /** What the user should know, though the build is sound. */
  readonly notices: readonly string[];
}

const KEEPS_ALL =
  "every message is kept: a custom rule without `codes`, a convert or an adopted schema can raise any code";

/** The messages cannot be built as they are. */
export class BrokenMessages extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super(findings.map(describeFinding).join("\n"));
  }
}

/** A fault at the innermost entry on its way that the app wrote. */
function findingsOf({ trail, check, message }: PatternFault, tag: Tag, folder: Folder): Finding[] {
  const findings: Finding[] = [];
  const related = folder.files.filter((file) => file.tag?.language === tag.language);
  const files = [...related.filter((file) => file.tag!.text === tag.text).reverse(), ...related];
  const places = trail.toReversed().flatMap((id) =>
    files.flatMap((file) => {
      const offset = [...file.text.matchAll(new RegExp(`^${id} *=`, "gm"))].pop()?.index;
      return offset === undefined ? [] : { file, offset };
    }),
  );
  const { file = files[0], offset } = places[0] ?? {};
  if (!file) throw new Error(`${tag.text}: ${trail.at(-1)}: ${message}`);
  reporter(findings, file)(offset, check, `${trail.at(-1)}: ${message}`);
  return findings;
}

/** The modules and declarations for a folder of messages. It writes nothing, and throws `BrokenMessages`. */
export function buildMessages(folder: Folder, options: BuildOptions = {}): Build {
  const unreadable = folder.files.flatMap((file) => checkReadable(file, folder));
  if (unreadable.length) throw new BrokenMessages(unreadable);

  const { locales = folder.files.map(({ tag }) => tag!), fallback, schemas = [], inFile = false } = options;
  const catalog = catalogFor([...locales, ...(fallback ? [fallback] : [])], folder);
  const languages = new Map<string, CompiledLanguage>();
  for (const tag of catalog.tags()) {
    try {
      languages.set(tag.text, compileLanguage(catalog.sourceOf(tag), folder));
    } catch (error) {
      throw error instanceof PatternFault ? new BrokenMessages(findingsOf(error, tag, folder)) : error;
    }
  }

  const needs = needsOf(schemas, [...languages.values()]);
  function pageFiles(name: string): Files {
    const { chain, spoken, asked } = languagesFor(name, catalog, fallbackTags(fallback?.text));
    const at = chain.findIndex(({ text }) => text === spoken.text);
    const trimmed = chain.map(({ text }) => trimLanguage(languages.get(text)!, needs, inFile));
    const settled = settleFallbacks(trimmed, at);
    const runtime = partsFor(settled, spoken.text, needs, inFile);
    const links = settled
      .map(
        (language, index) =>
          [withoutIdlePatterns(language, runtime.parts), formatLocale(chain[index]!, asked)] as const,
      )
      .filter(([language], index) => index <= at || patternsOf(language).length);
    return languageFiles(name, { chain: links, spoken: at, ...runtime });
  }

  const tags = [...new Set([...languages.keys(), ...locales.map(({ text }) => text)])];
  const speaking = new Set(catalog.speakingTags().map(({ text }) => text));
  const silent = [...languages.keys()].filter((tag) => !speaking.has(tag));
  const files: Files = Object.assign(
    {},
    ...tags.map(pageFiles),
    codeFiles([...languages.values()]),
    indexFiles([...languages.keys()], fallback?.text),
    serverFiles([...languages.values()], silent, fallback?.text),
  );
  const notices = [
    ...(schemas.length && !needs ? [KEEPS_ALL] : []),
    ...folder.skipped.slice(0, 1).map(({ path }) => `${path} is in a nested folder, and is read only with --nested`),
  ];
  return { files, tags, notices };
}
