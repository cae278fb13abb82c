import { demand } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";
import { isIpv4, isIpv6 } from "./ip";
import { measure } from "./measure";

export type EmailOptions = WordingOf<"email"> & {
  /** Refuses international names and domains. */
  readonly ascii?: boolean | undefined;
  /** The browser's rule, or the RFC's, in place of what people expect. */
  readonly standard?: "html" | "rfc5321" | undefined;
};

/** Persian and the Indic scripts spell words with the two joiners. Beside ASCII one could only disguise a name. */
const INNER_JOINER = /(?<=[^ -~\p{N}\p{C}])\p{Join_C}(?=[^ -~\p{N}\p{C}])/gu;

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

/** An address that a person can be written to: any script, and a dot in the domain. */
export function email(options: EmailOptions = {}) {
  const { ascii, standard } = options;
  demand(!standard || /^(html|rfc5321)$/.test(standard), `no standard "${standard}"`);
  const asciiShape = addressShape("a-zA-Z\\d", standard);
  const shape = ascii || standard ? asciiShape : addressShape("\\p{L}\\p{M}\\p{N}", standard);
  const bytes = (text: string) => measure(text, "bytes", 255);
  function fitsInDetail(text: string): boolean {
    const at = text.lastIndexOf("@");
    const domain = text.slice(at + 1);
    return (
      // The browser sets no limit, but the regex engine has one.
      (standard === "html" ? text.length < 1e5 : bytes(text) < 255 && bytes(text.slice(0, at)) < 65) &&
      shape.test(text.replace(INNER_JOINER, "")) &&
      !/[^.]{64}/.test(domain) &&
      (domain[0] !== "[" || (/^.IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1))))
    );
  }
  // Most addresses are ASCII, which is quicker to match, and too short to reach any limit.
  const fits = (text: string) =>
    (!standard && text.length < 64 && asciiShape.test(text)) || (text.includes("@") && fitsInDetail(text));
  return constraint("email", { ascii: ascii || undefined, standard }, fits, options);
}
