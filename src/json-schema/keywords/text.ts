import { HEX_COLOR, MAC_ADDRESS, NUMERIC, PASSWORD_CLASSES, ULID, uuidShape } from "../../rules/shapes";
import { isOpenApi, visibleText } from "../dialect";
import { anyCase, literally, needsUnicode, portable } from "./regex";
import type { Keywords, KeywordTable, Site } from "./table";

const matching = (pattern: string, { target }: Site): Keywords =>
  isOpenApi(target) && needsUnicode(pattern) ? "its patterns have no Unicode classes" : { pattern };

const shaped = (pattern: string) => (_: unknown, site: Site) => matching(pattern, site);
const format = (name: string) => () => ({ format: name });
const not = (keywords: Keywords) => (typeof keywords === "object" ? { not: keywords } : keywords);

function userPattern({ regex, flags }: { regex: string; flags?: string }, site: Site): Keywords {
  const found = portable(regex, flags);
  return typeof found === "string" ? found : matching(found.pattern, site);
}

function alphabet(digits: boolean, more: string) {
  return ({ ascii }: { ascii?: true }, site: Site) => {
    const letters = ascii ? "a-zA-Z" : "\\p{L}\\p{M}\\u200c\\u200d";
    return matching(`^[${letters}${digits ? (ascii ? "0-9" : "\\p{Nd}") : ""}${more}]+$`, site);
  };
}

export const TEXT_KEYWORDS: KeywordTable = {
  required: (_, { target }) => ({ pattern: visibleText(target) }),
  pattern: userPattern,
  "not-pattern": (params, site) => not(userPattern(params, site)),
  "starts-with": ({ prefix }) => ({ pattern: `^${literally(prefix)}` }),
  "not-starts-with": ({ prefix }) => not({ pattern: `^${literally(prefix)}` }),
  "ends-with": ({ suffix }) => ({ pattern: `${literally(suffix)}$` }),
  "not-ends-with": ({ suffix }) => not({ pattern: `${literally(suffix)}$` }),
  contains: ({ text }) => ({ pattern: literally(text) }),
  "not-contains": ({ text }) => not({ pattern: literally(text) }),
  "forbidden-characters": ({ characters }) => not({ pattern: [...characters].map(literally).join("|") }),
  "no-control-characters": shaped("^[^\\u0000-\\u001f\\u007f-\\u009f\\u2028-\\u202e]*$"),
  alpha: alphabet(false, ""),
  alphanumeric: alphabet(true, ""),
  "alpha-dash": alphabet(true, "_-"),
  ascii: shaped("^[\\u0000-\\u007f]*$"),
  lowercase: shaped("^\\P{Changes_When_Lowercased}*$"),
  uppercase: shaped("^\\P{Changes_When_Uppercased}*$"),
  numeric: shaped(NUMERIC.source),
  digits: ({ count }) => ({ pattern: `^[0-9]{${count}}$` }),
  "digits-between": ({ min, max }) => ({ pattern: `^[0-9]{${min},${max === Infinity ? "" : max}}$` }),

  "password-lowercase": shaped(PASSWORD_CLASSES.lowercase.source),
  "password-uppercase": shaped(PASSWORD_CLASSES.uppercase.source),
  "password-digit": shaped(PASSWORD_CLASSES.digit.source),
  "password-symbol": shaped(PASSWORD_CLASSES.symbol.source),

  email: format("email"),
  url: ({ schemes }) => ({
    format: "uri",
    pattern: schemes ? `^(?:${[...schemes].map(anyCase).join("|")}):` : `^${anyCase("https")}?://[^/?#]`,
  }),
  uri: format("uri"),
  hostname: format("hostname"),
  ip: () => ({ anyOf: [{ format: "ipv4" }, { format: "ipv6" }] }),
  ipv4: format("ipv4"),
  ipv6: format("ipv6"),
  uuid: ({ version }) => ({ format: "uuid", pattern: uuidShape(version).source }),
  ulid: shaped(ULID.source),
  "mac-address": shaped(MAC_ADDRESS.source),
  "hex-color": shaped(HEX_COLOR.source),
  base64: shaped("^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"),
};
