import { type Issue, ownMessage } from "../errors/issue";
import type { Path } from "../errors/path";

/** Words an issue. A localizer makes one; so can three lines around any i18n library. */
export interface Translator {
  (issue: Issue, path: Path): string;
  /** Given to `message` functions, which otherwise get `"en"`. */
  readonly locale?: string;
  /** Given to `message` functions, which otherwise get the key made readable. */
  readonly label?: (path: Path) => string;
}

/** The path's last key as words: `firstName` and `first_name` are "First name". */
export const readableKey = (path: Path): string =>
  `${path.filter((step) => typeof step === "string").pop() ?? ""}`
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[-_\s]+/g, " ")
    .trim()
    .replace(/ \p{Lu}\p{Ll}/gu, (start) => start.toLowerCase())
    .replace(/^./u, (first) => first.toUpperCase());

/** The sentence for an issue: its own message if it has one, else the translator's. */
export function say(issue: Issue, path: Path, translator: Translator): string {
  const own = ownMessage(issue);
  if (typeof own !== "function") return own ?? translator(issue, path);
  const { locale = "en", label = readableKey } = translator;
  return own(issue.params, { code: issue.code, path, locale, label: label(path) });
}

/** Developer's English, for where no translator was given: `min-length {"min":3}`. */
export const terse: Translator = ({ code, params, fallbackMessage }) =>
  fallbackMessage ?? `${code} ${JSON.stringify(params)}`.replace(/ {}$/, "");
