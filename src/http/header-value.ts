export interface HeaderValue {
  /** What comes before the parameters, in lower case. */
  readonly value: string;
  /** By name in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

const PARAMETER = /;[ \t]*([^\s;="]+)=(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/** Reads a `Content-Type` or a `Content-Disposition`. */
export function parseHeaderValue(header = ""): HeaderValue {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of header.matchAll(PARAMETER)) {
    // Only a quote is unescaped, because browsers send the backslashes in a name as they are.
    parameters.set(name!.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  }
  return { value: header.split(";", 1)[0]!.trim().toLowerCase(), parameters };
}

/** The items of a comma-separated header. */
export const listItems = (header: string): string[] => header.split(",").flatMap((item) => item.trim() || []);

export function cookieValue(header: string | undefined, name: string): string | undefined {
  const pair = header?.split(";").find((each) => each.trimStart().startsWith(`${name}=`));
  return pair?.slice(pair.indexOf("=") + 1).replaceAll('"', "");
}

/** A `Vary` header that names `more` beside what it did. */
export function addToVary(before: unknown, more: readonly string[]): string {
  const names = [...listItems(`${before ?? ""}`), ...more];
  if (names.includes("*")) return "*";
  const lowered = names.map((name) => name.toLowerCase());
  return names.filter((_, index) => lowered.indexOf(lowered[index]!) === index).join(", ");
}
