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
  const atoms = `[${symbol}]+(?:\\.[${symbol}]+)*`;
  const label = `[${letter}]+(?:-+[${letter}]+)*`;
  const host = `${label}(?:\\.${label})*`;
  const shape = new RegExp(
    standard === "html"
      ? `^[.${symbol}]+@${host}$`
      : standard
        ? `^(?:${atoms}|"(?:[ !#-[\\]-~]|\\\\[ -~])*")@(?:${host}|\\[.+\\])$`
        : `^${atoms}@${label}(?:\\.(?!\\d+$)${label})+$`,
    "u",
  );
  const bytes = (text: string) => measure(text, "bytes", 255);
  function fitsInDetail(text: string): boolean {
    const at = text.lastIndexOf("@");
    const domain = text.slice(at + 1);
    return (
      // The browser sets no limit, but the regex engine has one.
      (standard === "html" ? text.length < 1e5 : bytes(text) < 255 && bytes(text.slice(0, at)) < 65) &&
      shape.test(text) &&
      !/[^.]{64}/.test(domain) &&
      (domain[0] !== "[" || (/^.IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1))))
    );
  }
  // A short address reaches no limit: 21 code units are at most 63 bytes.
  const fits = (text: string) =>
    !standard && (text.length < 23 || (text.length < 64 && text.indexOf("@") < 22))
      ? shape.test(text)
      : fitsInDetail(text);
  return constraint("email", { ascii: ascii || undefined, standard }, fits, options);
}
