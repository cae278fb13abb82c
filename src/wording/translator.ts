import { type Issue, type MessageInfo, ownMessage } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Path } from "../errors/path";
import { say, type Translator } from "../report/translator";
import type { Audience } from "./draft";
import { compose, type Sentence } from "./sentence";
import { labelOf } from "./steps/field";

/** A translator that knows its language. */
export interface FluentTranslator extends Translator {
  /** The language of the messages: `de` for a reader who asked for `de-AT`. */
  readonly locale: string;
  /** The locale of numbers and dates, with the reader's region: `de-AT`. */
  readonly formatLocale: string;
  readonly dir: "ltr" | "rtl";
  readonly label: (path: Path) => string;
  /** @internal What it was made from, so that a page can derive others with its own labels. */
  readonly "~setup": TranslatorSetup;
}

export type IssueFn = (issue: Issue, info: Omit<MessageInfo, "code">) => string | undefined;

export interface TranslatorSetup {
  readonly locale: string;
  readonly dir: "ltr" | "rtl";
  /** Functions, so that nothing is parsed and no `Intl` object is made until it is needed. */
  readonly formatLocale: () => string;
  readonly audience: () => Audience;
  readonly messageFn?: IssueFn | undefined;
  /** `recall` in place of `compose`, where the same sentences come again and again. */
  readonly word?: (audience: Audience, issue: Issue, path: Path) => Sentence;
}

/** Plurals are the one thing that wording cannot do without. */
export const demandPlurals = () =>
  demand(globalThis.Intl?.PluralRules, "messages need Intl.PluralRules. Load the polyfill @formatjs/intl-pluralrules");

/** The translator of an audience. */
export function createTranslator(setup: TranslatorSetup): FluentTranslator {
  const { locale, dir, audience, messageFn, word = compose } = setup;
  const label = (path: Path) => labelOf({ audience: audience(), path, used: new Set() }, path);
  const translate = (issue: Issue, path: Path = []): string => {
    if (ownMessage(issue) !== undefined) return say(issue, path, translator);
    return (
      messageFn?.(issue, { path, locale, label: label(path) }) ??
      word(audience(), issue, path).text ??
      issue.fallbackMessage ??
      issue.code
    );
  };
  const translator = Object.assign(translate, { locale, dir, label, "~setup": setup }) as FluentTranslator;
  return Object.defineProperty(translator, "formatLocale", { get: setup.formatLocale, enumerable: true });
}
