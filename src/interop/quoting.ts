/**
 * Whether a message shows a submitted value. A short text counts only in quotation marks and a
 * number only on its own, or "a" and 1 would be found in "at least 10".
 */
export function quotes(message: string, value: unknown): boolean {
  if (typeof value === "number" || typeof value === "bigint") {
    return message.match(/-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g)?.includes(`${value}`) ?? false;
  }
  if (value instanceof Date) return message.includes(value.toJSON());
  if (typeof value !== "string" || value === "") return false;
  const forms = value.length > 3 ? [value] : [`"${value}"`, `'${value}'`, `\`${value}\``];
  return [...forms, JSON.stringify(value)].some((form) => message.includes(form));
}
