/** For each language, a region whose usage others follow, and those others. */
const FOLLOWERS: Record<string, [leader: string, followers: RegExp]> = {
  de: ["CH", /LI/],
  // All but the United States and those that spell as it does.
  en: ["GB", /^(?!US|AS|CA|GU|MH|MP|PH|PR|UM|VI|JP|X.|ZZ)/],
  es: ["419", /AR|BO|BR|BZ|CL|CO|CR|CU|DO|EC|GT|HN|MX|NI|PA|PE|PR|PY|SV|US|UY|VE/],
  pt: ["PT", /AO|CH|CV|FR|GQ|GW|LU|MO|MZ|ST|TL/],
  zh: ["HK", /MO/],
};

/** The region whose messages serve this one before the language's own do: `419` for `es-MX`. */
export function leadingRegion(language: string, region: string | undefined): string | undefined {
  const [leader, followers] = FOLLOWERS[language] ?? [];
  return region && followers?.test(region) ? leader : undefined;
}
