/** A language's messages: the default export of `saywhy/locales/<tag>`. */
export interface Locale {
  readonly tag: string;
  /** Fluent source. */
  readonly source: string;
  /** Rewrites all literal text of this language, as a pseudo-locale does. */
  readonly transform?: (text: string) => string;
}

/** Fluent source, or several sources, by language tag. */
export type Messages = Readonly<Record<string, string | readonly string[]>>;

/** Something wrong with the messages. It is never the reader's fault, and the reader never sees it. */
export interface MessageError extends Error {
  readonly tag: string;
  /** Of a syntax error. */
  readonly line?: number;
  /** Of a message that is missing or could not be formatted. */
  readonly id?: string;
}

export type OnError = (error: MessageError) => void;

export const messageError = (problem: string, where: Omit<MessageError, keyof Error>): MessageError =>
  Object.assign(new Error(`saywhy: ${where.tag}${where.line ? `, line ${where.line}` : ""}: ${problem}`), where);
