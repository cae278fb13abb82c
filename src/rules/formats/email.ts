import { demand } from "../../errors/mistake";
import { constraint, type WordingOf } from "../constraint";
import { measure } from "../text/measure";
import { isIpv4, isIpv6 } from "./ip";

type EmailOptions = WordingOf<"email"> & {
  /** Refuses international names and domains. */
  readonly ascii?: boolean | undefined;
  /** The browser's rule, or the RFC's, in place of what people expect. */
  readonly standard?: "html" | "rfc5321" | undefined;
};

/**
 * Signs that spell words without being letters (RFC 5892). The two joiners, the Hebrew geresh and gershayim, the
 * Tibetan tsheg and the katakana dot count between letters of other scripts: beside ASCII they could only disguise a
 * name. The Catalan dot counts in "l·l".
 */
const SPELLING_SIGN = /(?<=[^ -~\p{N}\p{C}])[\p{Join_C}\u05f3\u05f4\u0f0b\u30fb](?=[^ -~\p{N}\p{C}])|(?<=l)·(?=l)/giu;

function addressShape(letter: string, standard: EmailOptions["standard"]): RegExp {
  const symbol = `${letter}!#-'*+/=?^-\`{-~-`;
  const atoms = `[${symbol}]+(?:\\.[${symbol}]+)*`;
  const label = `[${letter}]+(?:-+[${letter}]+)*`;
  const host = `${label}(?:\\.${label})*`;
  return new RegExp(
    standard === "html"
      ? `^[.${symbol}]+@${host}$`
      : standard
        ? `^(?:${atoms}|"(?:[ !#-[\\]-~]|\\\\[ -~])*")@(?:${host}|\\[.+\\])$`
        : `^${atoms}@${label}(?:\\.(?!\\d+$)${label})+$`,
    "u",
  );
}

/**
 * An address that a person can be written to: any script, and a dot in the domain.
 * Says: "Enter an email address like name@example.com."
 */
export function email(options: EmailOptions = {}) {
  const { ascii, standard } = options;
  demand(!standard || /^(html|rfc5321)$/.test(standard), `no standard "${standard}"`);
  const asciiShape = addressShape("a-zA-Z\\d", standard);
  const shape = addressShape("\\p{L}\\p{M}\\p{N}", standard);
  const bytes = (text: string) => measure(text, "bytes", 255);
  function fitsInDetail(text: string): boolean {
    const at = text.lastIndexOf("@");
    const domain = text.slice(at + 1);
    const letters = text.replace(SPELLING_SIGN, "");
    return (
      // The browser sets no limit, but the regex engine has one.
      (standard === "html" ? text.length < 1e5 : bytes(text) < 255 && bytes(text.slice(0, at)) < 65) &&
      (ascii || standard ? asciiShape.test(text) : shape.test(letters)) &&
      // Unicode counts some characters that show nothing as letters or marks.
      !/\p{DI}/u.test(letters) &&
      !/[^.]{64}/.test(domain) &&
      (domain[0] !== "[" || (/^.IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1))))
    );
  }
  // Most addresses are ASCII, which is quicker to match, and too short to reach any limit.
  const fits = (text: string) =>
    (!standard && text.length < 64 && asciiShape.test(text)) || (text.includes("@") && fitsInDetail(text));
  return constraint("email", { ascii: ascii || undefined, standard }, fits, options, { reads: "token" });
}
