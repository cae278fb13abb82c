import { constraint, type WordingOf } from "./define";
import { isIpv4, isIpv6 } from "./ip";
import { measure } from "./measure";

export type EmailOptions = WordingOf<"email"> & {
  /** Refuses international names and domains. */
  readonly ascii?: boolean | undefined;
  /** The browser's rule, or the RFC's, in place of what people expect. */
  readonly standard?: "html" | "rfc5321" | undefined;
};

/** An address that a person can be written to: any script, and a dot in the domain. */
export function email(options: EmailOptions = {}) {
  const { ascii, standard } = options;
  const letter = ascii || standard ? "a-zA-Z\\d" : "\\p{L}\\p{M}\\p{N}";
  const symbol = `${letter}!#-'*+/=?^-\`{-~-`;
  const label = `(?!-)[${letter}-]{1,63}(?<!-)`;
  const atoms = `[${symbol}]+(?:\\.[${symbol}]+)*`;
  const domain = `${label}(?:\\.${label})`;
  const shape = new RegExp(
    standard === "html"
      ? `^[.${symbol}]+@${domain}*$`
      : standard
        ? `^(?:${atoms}|"(?:[ !#-[\\]-~]|\\\\[ -~])*")@(?:${domain}*|\\[.+\\])$`
        : `^${atoms}@${domain}+(?<!\\.\\d+)$`,
    "u",
  );
  const withinLimits = (text: string) =>
    measure(text, "bytes", 255) < 255 && measure(text.slice(0, text.lastIndexOf("@")), "bytes", 65) < 65;
  const isAddress = (literal: string) => (/^IPv6:/i.test(literal) ? isIpv6(literal.slice(5)) : isIpv4(literal));
  const fits = (text: string) =>
    // Up to 23 code units no limit can be reached. The browser has none, but the regex engine has.
    (standard === "html" ? text.length < 1e5 : text.length < 24 || withinLimits(text)) &&
    shape.test(text) &&
    (!standard || !text.endsWith("]") || isAddress(text.slice(text.lastIndexOf("@") + 2, -1)));
  return constraint("email", { ascii: ascii || undefined, standard }, fits, options);
}
