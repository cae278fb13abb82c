import en from "saywhy/locales/en";
import { type Issue, type MessageInfo, ownMessage } from "../errors/issue";
import type { Path } from "../errors/path";
import { say, type Translator } from "../report/translator";
import { createCatalog } from "./catalog";
import { type Locale, type Messages, messageError, type OnError } from "./locale";
import { remember } from "./memo";
import { compose, labelOf, type Reader } from "./sentence";
import { closest, formatLocale, isRightToLeft, negotiate, parseTag, type Tag, type Wanted } from "./tags";

export interface LocalizerOptions {
  /** Shipped languages, from `saywhy/locales/<tag>`. English is always there. */
  readonly locales?: readonly Locale[] | undefined;
  /** Your own Fluent source by tag. It adds to or overrides what ships, and can bring a new language. */
  readonly messages?: Messages | undefined;
  /** The language to try after the reader's and before English. */
  readonly fallback?: string | undefined;
  /** Asked before Fluent is. Return undefined to leave an issue to Fluent. */
  readonly messageFn?: ((issue: Issue, info: Omit<MessageInfo, "code">) => string | undefined) | undefined;
  /** When to put U+2068 and U+2069 round a param. Default: `"auto"`, only where directions can mix. */
  readonly isolate?: boolean | "auto" | undefined;
  /** For instants. Default: UTC. */
  readonly timeZone?: string | undefined;
  /** Told of messages that are broken or missing. Without it, a syntax error throws. */
  readonly onError?: OnError | undefined;
}

export interface TranslatorOptions {
  /** Labels named `<scope>-field-…` are tried first. */
  readonly scope?: string | undefined;
  /** Each message names its field, for summaries and APIs. */
  readonly labelled?: boolean | undefined;
  readonly timeZone?: string | undefined;
}

export interface FluentTranslator extends Translator {
  /** The language of the messages: `de` for a reader who asked for `de-AT`. */
  readonly locale: string;
  /** The locale of numbers and dates, with the reader's region: `de-AT`. */
  readonly formatLocale: string;
  readonly dir: "ltr" | "rtl";
  readonly label: (path: Path) => string;
}

export interface Localizer {
  /** The translator for a tag, a list of tags or an `Accept-Language` header. It never throws. */
  for(wanted?: Wanted, options?: TranslatorOptions | null): FluentTranslator;
  /** Adds a language or messages that were loaded later. */
  add(more: Locale | Messages): void;
}

/** The same text, which the engine now stores in one piece and as narrowly as it can: quicker to send. */
const compact = (text: string): string => JSON.parse(JSON.stringify(text));

/** What `for` is given often comes straight from a request, so it can be anything. */
const asText = (given: unknown) => (typeof given === "string" ? given : "");

const canonicalZone = (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;

/**
 * Words issues with Project Fluent. With no arguments it speaks English.
 *
 * @example const t = createLocalizer({ locales: [de] }).for("de-AT, en;q=0.5");
 */
export function createLocalizer(options: LocalizerOptions = {}): Localizer {
  const { locales = [], messages = {}, fallback = "en", messageFn, isolate = "auto", onError } = options;
  const defaultZone = options.timeZone ? canonicalZone(options.timeZone) : "UTC";
  const catalog = createCatalog(isolate, (error) => {
    if (!onError) throw error;
    onError(error);
  });
  const fallbacks = [fallback, "en"].flatMap((tag) => parseTag(tag) ?? []);
  const byRequest = new Map<string, FluentTranslator>();
  const byReader = new Map<string, FluentTranslator>();
  const zones = new Map<string, string>();
  let revision = 0;

  function zoneOf(timeZone: string, tag: Tag): string {
    try {
      return canonicalZone(timeZone);
    } catch {
      onError?.(messageError(`no time zone ${JSON.stringify(timeZone)}`, { tag: tag.text }));
      return defaultZone;
    }
  }

  function createTranslator(chain: [Tag, string][], { scope, labelled }: TranslatorOptions, timeZone: string) {
    const [tag, regional] = chain[0]!;
    const locale = tag.text;
    let reader: Reader;
    let sentences: WeakMap<Issue, string>;
    let readAt = -1;
    const currentReader = () => {
      if (readAt !== revision) {
        readAt = revision;
        reader = { voices: chain.flatMap((link) => catalog.voicesOf(...link)), scope, labelled, timeZone, onError };
        sentences = new WeakMap();
      }
      return reader;
    };
    const label = (path: Path) => labelOf(currentReader(), path);

    const translate = (issue: Issue, path: Path = []): string => {
      currentReader();
      const remembered = sentences.get(issue);
      if (remembered !== undefined) return remembered;
      if (ownMessage(issue) !== undefined) return say(issue, path, translator);
      const given = messageFn?.(issue, { path, locale, label: label(path) });
      if (given !== undefined) return given;
      const { text, byPath } = compose(reader, issue, path);
      // Only a rule's constant issue is frozen, and only that one will come again.
      if (!byPath && !messageFn && Object.isFrozen(issue)) sentences.set(issue, compact(text));
      return text;
    };
    const dir = isRightToLeft(tag) ? "rtl" : "ltr";
    const translator: FluentTranslator = Object.assign(translate, {
      locale,
      formatLocale: regional,
      dir,
      label,
    } as const);
    return translator;
  }

  const localizer: Localizer = {
    add(more) {
      revision++;
      byRequest.clear();
      catalog.add(more);
    },
    for(wanted, settings) {
      const header = typeof wanted === "string" ? wanted : [wanted].flat().map(asText).join();
      const scope = asText(settings?.scope);
      const labelled = !!settings?.labelled;
      const timeZone = asText(settings?.timeZone);
      const manner = scope || labelled || timeZone ? `\n${JSON.stringify([scope, labelled, timeZone])}` : "";
      return remember(byRequest, manner ? `${manner}${header}` : header.trimStart(), () => {
        const available = catalog.tags();
        const { chosen, asked } = negotiate(header, available, fallbacks);
        const tags = new Set([chosen, ...fallbacks.flatMap((tag) => closest(tag, available) ?? [])]);
        const chain = [...tags].map((tag): [Tag, string] => [tag, formatLocale(tag, [...asked, ...fallbacks])]);
        const zone = timeZone ? remember(zones, timeZone, () => zoneOf(timeZone, chosen)) : defaultZone;
        const key = chain.map(([tag, regional]) => `${tag.text} ${regional}`) + manner;
        return remember(byReader, key, () => createTranslator(chain, { scope, labelled }, zone));
      });
    },
  };
  for (const each of [en, ...locales, messages]) localizer.add(each);
  return localizer;
}
