import { demand } from "../../errors/mistake";
import { constraint, type WordingOf } from "../constraint";
import { isIpv4, isIpv6 } from "./ip";
import { parseUrl } from "./parse-url";

/** Encoding an international host takes quadratic time, and no real one is this long. */
const LONGEST_AUTHORITY = 4096;

type UrlOptions = WordingOf<"url"> & {
  /** Default: http and https. */
  readonly schemes?: readonly string[] | undefined;
};

/** Other schemes may list several hosts, or hold something else there. */
const WITH_DOMAIN = ["https", "http", "wss", "ws", "ftp"];
/** Most are like this, and need no closer look. */
const PLAIN_AUTHORITY = /^[\w-]+(?:\.[\w-]+)+(?::\d+)?$/;

/** A browser parses a scheme pasted twice, a comma for a dot and an empty label, but finds no such host. */
const isMistyped = (text: string, authority: string, { hostname: host }: URL) =>
  /^https?$/.test(host) ||
  (authority.endsWith(":") && text.includes(`//${authority}//`)) ||
  (host[0] !== "[" && /[^\w.-]|^\.|\.\./.test(host)) ||
  /(?!\p{Join_Control})\p{Cf}/u.test(authority);

/**
 * A web address as browsers read it, but with its `//`, no white space, and a host that can exist.
 * Says: "Enter a web address like https://example.com."
 */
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
    const parsed = isWhole && (authority ?? "").length <= LONGEST_AUTHORITY && parseUrl(text);
    if (!parsed || !authority || !WITH_DOMAIN.includes(name)) return !!parsed;
    return PLAIN_AUTHORITY.test(authority) || !isMistyped(text, authority, parsed);
  };
  return constraint("url", { schemes }, fits, options, { reads: "token" });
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

/** An absolute URI of any scheme, by RFC 3986. Says: "Enter a full address like https://example.com/page." */
export const uri = (options?: WordingOf<"uri">) => constraint("uri", {}, isUri, options, { reads: "token" });

const isHostname = (text: string) =>
  text.length <= 253 && text.split(".").every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));

/**
 * A host name by RFC 1123. What a punycode label decodes to is not checked.
 * Says: "Enter a host name like example.com."
 */
export const hostname = (options?: WordingOf<"hostname">) =>
  constraint("hostname", {}, isHostname, options, { reads: "token" });

/** An IPv4 or IPv6 address. Says: "Enter an IP address like 192.0.2.1 or 2001:db8::1." */
export const ip = (options?: WordingOf<"ip">) =>
  constraint("ip", {}, (text: string) => isIpv4(text) || isIpv6(text), options, { reads: "token" });

/** An IPv4 address, without leading zeros. Says: "Enter an IPv4 address like 192.0.2.1." */
export const ipv4 = (options?: WordingOf<"ipv4">) => constraint("ipv4", {}, isIpv4, options, { reads: "token" });

/** An IPv6 address, without a zone. Says: "Enter an IPv6 address like 2001:db8::1." */
export const ipv6 = (options?: WordingOf<"ipv6">) => constraint("ipv6", {}, isIpv6, options, { reads: "token" });
