import { demand } from "../../errors/mistake";
import type { TranslatorOptions } from "../draft";
import { createTranslators } from "../languages/translators";
import type { OnError } from "../message-error";
import { parseTag, type Tag, type Wanted } from "../tags";
import type { FluentTranslator, IssueFn } from "../translator";
import type { AppFunctions } from "../voice";
import { type BuiltLanguage, voicesOf } from "./voices";

/** The options of `createLocalizer` in `saywhy/fluent` that a build leaves open. */
export interface BuiltLocalizerOptions {
  readonly functions?: AppFunctions | undefined;
  readonly messageFn?: IssueFn | undefined;
  readonly timeZone?: string | undefined;
  readonly onError?: OnError | undefined;
}

/** A localizer whose languages were built. It fits wherever a `Localizer` does. */
export interface BuiltLocalizer {
  /** The translator for a tag, a list of tags or an `Accept-Language` header. It never throws. */
  for(wanted?: Wanted, options?: TranslatorOptions | null): FluentTranslator;
  /** Throws, since nothing here can read Fluent. */
  add(more: never): void;
}

/** For built messages: the `createLocalizer` of `all.js`. The `silent` languages have none of the built-in messages. */
export const builtLocalizer =
  (languages: Readonly<Record<string, () => BuiltLanguage>>, silent: readonly string[], fallback?: string) =>
  ({ functions, messageFn, timeZone, onError }: BuiltLocalizerOptions = {}): BuiltLocalizer => {
    const tags = Object.keys(languages).map((tag) => parseTag(tag)!);
    const speaking = tags.filter(({ text }) => !silent.includes(text));
    const made = new Map<string, BuiltLanguage>();
    const languageOf = ({ text }: Tag) => made.get(text) ?? made.set(text, languages[text]!()).get(text)!;
    const translators = createTranslators(
      {
        tags: () => tags,
        speakingTags: () => speaking,
        voicesOf: (tag, locale) => voicesOf(languageOf(tag), locale, functions),
      },
      { fallback, messageFn, timeZone, onError },
    );
    return { for: translators.for, add: () => demand(false, "built messages take no more. Build them again") };
  };
