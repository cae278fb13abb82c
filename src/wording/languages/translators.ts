import type { Audience, TranslatorOptions } from "../draft";
import { remember } from "../memo";
import { messageError, type OnError } from "../message-error";
import { uniformParts } from "../parts/all";
import { recall } from "../sentence-memory";
import { closest, formatLocale, isRightToLeft, negotiate, parseTag, type Tag, type Wanted } from "../tags";
import { createTranslator, demandPlurals, type FluentTranslator, type IssueFn } from "../translator";
import type { Voice } from "../voice";

/** The languages that there are. */
export interface Languages {
  tags(): readonly Tag[];
  /** Those that have any of the built-in messages. */
  speakingTags(): readonly Tag[];
  voicesOf(tag: Tag, locale: string): readonly Voice[];
}

export interface Settings {
  readonly fallback?: string | undefined;
  readonly messageFn?: IssueFn | undefined;
  readonly timeZone?: string | undefined;
  readonly onError?: OnError | undefined;
}

/** It throws at a zone that does not exist. */
const canonicalZone = (timeZone: string) =>
  timeZone === "UTC" ? timeZone : new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;

// What `for` is given often comes straight from a request, so it can be anything.
const asText = (given: unknown) => (typeof given === "string" ? given : "");
const asFunction = <Given>(given: Given) => (typeof given === "function" ? given : undefined);

/**
 * The same function, except that it passes for a code and language that it is already wording. So it can ask a
 * translator for the usual sentence.
 */
function unnested(messageFn: IssueFn): IssueFn {
  const running = new Set<string>();
  return (issue, info) => {
    const key = `${issue.code} ${info.locale}`;
    if (running.has(key)) return;
    running.add(key);
    try {
      return messageFn(issue, info);
    } finally {
      running.delete(key);
    }
  };
}

/** The languages to try after the reader's. */
export const fallbackTags = (fallback = "en") => [fallback, "en"].flatMap((tag) => parseTag(tag) ?? []);

export const headerOf = (wanted: Wanted) => (typeof wanted === "string" ? wanted : [wanted].flat().map(asText).join());

/** A reader's languages in the order to try them, the one of the shipped sentences, and all that were asked for. */
export function languagesFor(header: string, languages: Omit<Languages, "voicesOf">, fallbacks: readonly Tag[]) {
  const available = languages.tags();
  // A language may have only the app's labels. The sentences round them are in the reader's next one.
  const { chosen, asked: requested } = negotiate(header, available, fallbacks);
  const spoken = negotiate(header, languages.speakingTags(), fallbacks).chosen;
  const chain = [...new Set([chosen, spoken, ...fallbacks.flatMap((tag) => closest(tag, available) ?? [])])];
  const asked = [...requested, ...fallbacks];
  return { spoken, chain, asked };
}

/** Finds each reader's languages, and gives their translator. */
export function createTranslators(languages: Languages, { fallback, onError, ...settings }: Settings) {
  const defaultZone = canonicalZone(settings.timeZone || "UTC");
  demandPlurals();
  const parts = uniformParts();
  const messageFn = settings.messageFn && unnested(settings.messageFn);
  const fallbacks = fallbackTags(fallback);
  const byRequest = new Map<string, FluentTranslator>();
  const audiences = new Map<string, Audience>();
  const zones = new Map<string, string>();
  let revision = 0;
  const tell: Audience["report"] = (tag, id, problem = `no message for "${id}"`) =>
    onError?.(messageError(problem, id ? { tag, id } : { tag }));

  function zoneOf(timeZone: string, tag: Tag): string {
    try {
      return canonicalZone(timeZone);
    } catch {
      onError?.(messageError(`no time zone ${JSON.stringify(timeZone)}`, { tag: tag.text }));
      return defaultZone;
    }
  }

  /** Readers who differ only in how they asked share an audience, and with it the sentences that are remembered. */
  function audienceOf(spoken: Tag, chain: readonly Tag[], asked: readonly Tag[], manner: TranslatorOptions): Audience {
    const links = chain.map((tag) => [tag, formatLocale(tag, asked)] as const);
    const key = [spoken.text, links.map(([tag, locale]) => `${tag.text} ${locale}`), JSON.stringify(manner)].join();
    return remember(audiences, key, () => {
      const voices = links.flatMap((link) => languages.voicesOf(...link));
      return { ...manner, tag: spoken.text, voices, parts, report: tell };
    });
  }

  function translatorFor(header: string, given: TranslatorOptions, callbacks?: TranslatorOptions): FluentTranslator {
    const { spoken, chain, asked } = languagesFor(header, languages, fallbacks);
    const zone = given.timeZone;
    let audience: Audience;
    let madeAt = -1;
    return createTranslator({
      locale: spoken.text,
      dir: isRightToLeft(spoken) ? "rtl" : "ltr",
      formatLocale: () => formatLocale(spoken, asked),
      audience() {
        if (madeAt !== revision) {
          const timeZone = zone ? remember(zones, zone, () => zoneOf(zone, spoken)) : defaultZone;
          const shared = audienceOf(spoken, chain, asked, { ...given, timeZone });
          audience = callbacks ? { ...shared, ...callbacks } : shared;
          madeAt = revision;
        }
        return audience;
      },
      messageFn,
      word: recall,
    });
  }

  return {
    /** To be called when the languages change. */
    forget() {
      revision++;
      byRequest.clear();
      audiences.clear();
    },
    for(wanted?: Wanted, options?: TranslatorOptions | null): FluentTranslator {
      const header = headerOf(wanted);
      const scope = asText(options?.scope);
      const labelled = !!options?.labelled;
      const timeZone = asText(options?.timeZone);
      const medium = options?.medium === "file" ? "file" : undefined;
      const given = { scope, labelled, timeZone, medium } as const;
      const [labels, optionLabels] = [asFunction(options?.labels), asFunction(options?.optionLabels)];
      if (labels || optionLabels) return translatorFor(header, given, { labels, optionLabels });
      const manner = `${+labelled}${medium ? "f" : "-"}${scope || timeZone ? JSON.stringify([scope, timeZone]) : "-"}`;
      return remember(byRequest, manner + header, () => translatorFor(header, given));
    },
  };
}
