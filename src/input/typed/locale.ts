import { remember } from "../../wording/memo";

/** The tag if `Intl` knows it, else "". `Intl` itself would fall back on the host's language. */
function knownLocale(tag: string): string {
  try {
    return (tag && Intl.NumberFormat.supportedLocalesOf(tag.replaceAll("_", "-"))[0]) || "";
  } catch {
    return "";
  }
}

/** Works out a fact about a locale when it is first needed. `make` gets a tag that `Intl` knows, or "". */
export function perLocale<Fact>(make: (locale: string) => Fact): (tag: string) => Fact {
  const facts = new Map<string, Fact>();
  return (tag) => remember(facts, tag, () => make(knownLocale(tag)));
}

export const languageOf = (locale: string): string => locale.split("-")[0]!;
