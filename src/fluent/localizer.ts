import en from "saywhy/locales/en";
import type { Issue, MessageInfo } from "../errors/issue";
import type { TranslatorOptions } from "../wording/draft";
import { createTranslators } from "../wording/languages/translators";
import type { Wanted } from "../wording/tags";
import type { FluentTranslator } from "../wording/translator";
import type { AppFunctions } from "../wording/voice";
import { createCatalog } from "./catalog";
import type { Locale, Messages, OnError } from "./locale";

export type { FluentTranslator, TranslatorOptions };

export interface LocalizerOptions {
  /** Shipped languages, from `saywhy/locales/<tag>`. English is always there. */
  readonly locales?: readonly Locale[] | undefined;
  /** Your own Fluent source by tag. It adds to or overrides what ships, and can bring a new language. */
  readonly messages?: Messages | undefined;
  /** Only those of your messages whose id starts with this are saywhy's: `saywhy-required`, `saywhy-field-city`. */
  readonly prefix?: string | undefined;
  /** Functions that your messages call. Sentences are remembered, so each must give the same for the same arguments. */
  readonly functions?: AppFunctions | undefined;
  /** The language to try after the reader's and before English. */
  readonly fallback?: string | undefined;
  /** Asked before Fluent is. Return undefined to leave an issue to Fluent. It may ask a translator for the usual sentence. */
  readonly messageFn?: ((issue: Issue, info: Omit<MessageInfo, "code">) => string | undefined) | undefined;
  /** When to put U+2068 and U+2069 round a param. Default: `"auto"`, only where directions can mix. */
  readonly isolate?: boolean | "auto" | undefined;
  /** For instants. Default: UTC. */
  readonly timeZone?: string | undefined;
  /** Told of messages that are broken or missing. Without it, a syntax error throws. */
  readonly onError?: OnError | undefined;
}

export interface Localizer {
  /** The translator for a tag, a list of tags or an `Accept-Language` header. It never throws. */
  for(wanted?: Wanted, options?: TranslatorOptions | null): FluentTranslator;
  /** Adds a language or messages that were loaded later. */
  add(more: Locale | Messages): void;
}

/**
 * Words issues with Project Fluent. With no arguments it speaks English.
 *
 * @example const t = createLocalizer({ locales: [de] }).for("de-AT, en;q=0.5");
 */
export function createLocalizer(options: LocalizerOptions = {}): Localizer {
  const { locales = [], messages = {}, prefix = "", functions, isolate = "auto" } = options;
  const { fallback, messageFn, timeZone, onError } = options;
  const catalog = createCatalog({ isolate, prefix, functions }, (error) => {
    if (!onError) throw error;
    onError(error);
  });
  const translators = createTranslators(catalog, { fallback, messageFn, timeZone, onError });
  function add(more: Locale | Messages) {
    translators.forget();
    catalog.add(more);
  }
  for (const each of [en, ...locales, messages]) add(each);
  return { add, for: translators.for };
}
