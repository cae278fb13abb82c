export interface HeaderValue {
  /** What comes before the parameters, in lower case. */
  readonly value: string;
  /** By name in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

// Programs escape a quote with a backslash. Browsers escape no backslash, so a name of theirs can end in one.
const PARAMETER = /;[ \t]*([^\s;="]+)=(?:"((?:[^"\\]|\\[\s\S])*)"(?=[ \t]*(?:;|$))|"([^"]*)"|([^;]*))/g;

/** Reads a `Content-Type` or a `Content-Disposition`. */
export function parseHeaderValue(header = ""): HeaderValue {
  const parameters = new Map<string, string>();
  for (const [, name, escaped, quoted, bare] of header.matchAll(PARAMETER)) {
    // Only a quote is unescaped, because browsers send the backslashes in a name as they are.
    parameters.set(name!.toLowerCase(), escaped?.replaceAll('\\"', '"') ?? quoted ?? bare!.trim());
  }
  return { value: header.split(";", 1)[0]!.trim().toLowerCase(), parameters };
}

/** A comma does not end an item inside a quoted string, or inside the brackets of a link. */
const ITEM = /(?:"(?:[^"\\]|\\.)*"?|<[^<>]*>|[^,])+/g;
/** In an entity tag a backslash escapes nothing. */
const ENTITY_TAG = /(?:"[^"]*"?|[^,])+/g;

/** The items of a comma-separated header, as they are written. */
export function listItems(name: string, value: string): string[] {
  const items = value.match(/^if-(none-)?match$/i.test(name) ? ENTITY_TAG : ITEM) ?? [];
  return items.flatMap((item) => item.trim() || []);
}

export function cookieValue(header: string | undefined, name: string): string | undefined {
  const pair = header?.split(";").find((each) => each.trimStart().startsWith(`${name}=`));
  return pair?.slice(pair.indexOf("=") + 1).replaceAll('"', "");
}

/** A `Vary` header that names `more` beside what it did. */
export function addToVary(before: unknown, more: readonly string[]): string {
  const names = [...listItems("Vary", `${before ?? ""}`), ...more];
  if (names.includes("*")) return "*";
  const lowered = names.map((name) => name.toLowerCase());
  return names.filter((_, index) => lowered.indexOf(lowered[index]!) === index).join(", ");
}
