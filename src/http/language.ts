import type { FluentTranslator } from "../fluent/index";
import { cookieValue } from "./header-syntax";
import type { Caller } from "./incoming";
import type { ReplyOptions } from "./options";

export async function translatorFor<Source>(
  { source, header }: Caller<Source>,
  options: ReplyOptions<Source>,
): Promise<FluentTranslator> {
  const { localizer, language, languageCookie } = options;
  const cookie = languageCookie && cookieValue(header("cookie"), languageCookie);
  const wanted = [await language?.(source), cookie, header("accept-language")];
  return localizer.for(
    wanted.flatMap((each) => each || []),
    options,
  );
}

/** The request headers that choose the language, for `Vary`. */
export const languageHeaders = ({ languageCookie, vary = [] }: ReplyOptions<never>): string[] => [
  "Accept-Language",
  ...(languageCookie ? ["Cookie"] : []),
  ...vary,
];
