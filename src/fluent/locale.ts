export { type MessageError, messageError, type OnError } from "../wording/message-error";

/** A language's messages: the default export of `saywhy/locales/<tag>`. */
export interface Locale {
  readonly tag: string;
  /** Fluent source. */
  readonly source: string;
  /** What a regional language builds on. It is added too. */
  readonly base?: Locale | readonly Locale[];
  /** Rewrites all literal text of this language, as a pseudo-locale does. */
  readonly transform?: (text: string) => string;
}

/** Fluent source, or several sources, by language tag. */
export type Messages = Readonly<Record<string, string | readonly string[]>>;
