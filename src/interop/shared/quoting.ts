import { isDate } from "../../errors/built-ins";

/**
 * Whether a message shows a submitted value. A short text counts only in quotation marks and a
 * number only on its own, or "a" and 1 would be found in "at least 10".
 */
export function quotes(message: string, value: unknown): boolean {
  if (typeof value === "number" || typeof value === "bigint") {
    return message.match(/-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g)?.includes(`${value}`) ?? false;
  }
  if (isDate(value)) return message.includes(value.toJSON());
  if (typeof value !== "string" || value === "") return false;
  const forms = value.length > 3 ? [value] : [`"${value}"`, `'${value}'`, `\`${value}\``];
  return [...forms, JSON.stringify(value)].some((form) => message.includes(form));
}

/** An author's message, unless it shows submitted text. A number in it is a limit, which the value may happen to equal. */
export const unlessQuoting = (message: string | undefined, ...values: unknown[]): string | undefined =>
  message && !values.some((value) => typeof value === "string" && quotes(message, value)) ? message : undefined;
