import { parseUrl } from "./parse-url";

export const isIpv4 = (text: string) => /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)\.){4}$/.test(`${text}.`);

/** The URL parser reads an address in brackets as RFC 4291 writes it. */
export const isIpv6 = (text: string) => /^[\da-f:.]{2,45}$/i.test(text) && !!parseUrl(`http://[${text}]`);
