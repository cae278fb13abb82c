import { demand } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";
import { isIpv4, isIpv6, parseUrl } from "./ip";

/** Encoding an international host takes quadratic time, and no real one is this long. */
const LONGEST_AUTHORITY = 4096;

export type UrlOptions = WordingOf<"url"> & {
  /** Default: http and https. */
  readonly schemes?: readonly string[] | undefined;
};

/** A web address as browsers read it, but with its `//` and without white space. */
export function url(options: UrlOptions = {}) {
  const schemes = options.schemes?.map((scheme) => scheme.toLowerCase().replace(/:\/*$/, ""));
  demand(schemes?.length !== 0, "url needs at least one scheme");
  const allowed = schemes ?? ["http", "https"];
  const fits = (text: string) => {
    const [, scheme = "", authority] = /^([a-z][a-z\d+.-]*):(?:\/\/([^/\\?#]*))?./is.exec(`${text} `) ?? [];
    const name = scheme.toLowerCase();
    if (!allowed.includes(name) || /[\s\p{Cc}]/u.test(text)) return false;
    const isWhole =
      authority === undefined ? /^(mailto|tel|sms|urn):./i.test(text) : authority !== "" || name === "file";
    return isWhole && (authority ?? "").length <= LONGEST_AUTHORITY && !!parseUrl(text);
  };
  return constraint("url", { schemes }, fits, options);
}

const NOT_IN_PATH = /[^\w.~!$&'()*+,;=%:@/?-]/;
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;
const FUTURE_IP = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;

function isUri(text: string): boolean {
  const parts = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?([^#]*)#?(.*)$/is.exec(text);
  if (!parts || /%(?![\da-f]{2})/i.test(text)) return false;
  const [, authority = "", pathAndQuery = "", fragment = ""] = parts;
  const host = AUTHORITY.exec(authority);
  const literal = host?.[1];
  return (
    !!host &&
    (literal === undefined || isIpv6(literal) || FUTURE_IP.test(literal)) &&
    !NOT_IN_PATH.test(pathAndQuery + fragment)
  );
}

/** An absolute URI of any scheme, by RFC 3986. */
export const uri = (options?: WordingOf<"uri">) => constraint("uri", {}, isUri, options);

const isHostname = (text: string) =>
  text.length <= 253 && text.split(".").every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));

/** A host name by RFC 1123. What a punycode label decodes to is not checked. */
export const hostname = (options?: WordingOf<"hostname">) => constraint("hostname", {}, isHostname, options);

export const ip = (options?: WordingOf<"ip">) =>
  constraint("ip", {}, (text: string) => isIpv4(text) || isIpv6(text), options);

export const ipv4 = (options?: WordingOf<"ipv4">) => constraint("ipv4", {}, isIpv4, options);

export const ipv6 = (options?: WordingOf<"ipv6">) => constraint("ipv6", {}, isIpv6, options);
