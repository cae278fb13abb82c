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
