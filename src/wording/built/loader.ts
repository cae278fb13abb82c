import { fallbackTags, headerOf } from "../languages/translators";
import { formatLocale, negotiate, parseTag, type Wanted } from "../tags";
import type { FluentTranslator } from "../translator";
import type { BuiltOptions, TranslatorMaker } from "./page";

/** Fetches the language that suits a tag, a list of tags or an `Accept-Language` header, and gives its translator. */
export type LoadLanguage = (wanted?: Wanted, options?: BuiltOptions | null) => Promise<FluentTranslator>;

/** For built messages: the `load` of `index.js`. */
export const builtLoader =
  (modules: Readonly<Record<string, () => Promise<{ default: TranslatorMaker }>>>, fallback?: string): LoadLanguage =>
  async (wanted, options) => {
    const fallbacks = fallbackTags(fallback);
    const available = Object.keys(modules).map((tag) => parseTag(tag)!);
    const { chosen, asked } = negotiate(headerOf(wanted), available, fallbacks);
    const { default: make } = await modules[chosen.text]!();
    return make(options, (tag) => formatLocale(parseTag(tag)!, [...asked, ...fallbacks]));
  };
