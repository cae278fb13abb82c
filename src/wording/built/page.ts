import type { Part, TranslatorOptions } from "../draft";
import { createTranslator, demandPlurals, type FluentTranslator } from "../translator";
import type { AppFunctions } from "../voice";
import { type BuiltLanguage, voicesOf } from "./voices";

/** The options of a built language: those of `localizer.for`, and the functions that your messages call. */
export interface BuiltOptions extends TranslatorOptions {
  readonly functions?: AppFunctions | undefined;
}

/** `localeOf` gives the reader's locale for numbers and dates in a language. */
export type TranslatorMaker = (options?: BuiltOptions | null, localeOf?: (tag: string) => string) => FluentTranslator;

/** For built messages: one language's module. `spoken` is the index of the language of the shipped sentences. */
export const builtLanguage =
  (parts: readonly Part[], chain: readonly BuiltLanguage[], spoken = 0): TranslatorMaker =>
  (options, localeOf) => {
    demandPlurals();
    // English comes second, or a language that `Intl` lacks would be formatted in the host's.
    const formatLocale = ({ tag, locale = tag }: BuiltLanguage) =>
      localeOf?.(tag) ?? new Intl.NumberFormat([locale, "en"]).resolvedOptions().locale;
    const { tag, rightToLeft } = chain[spoken]!;
    const voices = chain.flatMap((each) => voicesOf(each, formatLocale(each), options?.functions));
    const audience = { ...options, tag, voices, parts };
    return createTranslator({
      locale: tag,
      dir: rightToLeft ? "rtl" : "ltr",
      formatLocale: () => formatLocale(chain[spoken]!),
      audience: () => audience,
    });
  };
