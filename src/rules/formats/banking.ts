import { constraint, type WordingOf } from "../constraint";

const LONGEST_WITH_SPACES = 68;

function isCardNumber(text: string): boolean {
  const digits = text.length > LONGEST_WITH_SPACES ? "" : text.replace(/[\p{Zs}-]/gu, "");
  if (!/^(?!0+$)\d{12,19}$/.test(digits)) return false;
  const luhn = [...digits].reverse().reduce((sum, digit, place) => {
    const weighted = +digit * (place % 2 ? 2 : 1);
    return sum + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return luhn % 10 === 0;
}

/**
 * 12 to 19 digits with a right check digit. Spaces and hyphens may stand between them.
 * Says: "Check the card number and enter it as it appears on the card."
 */
export const creditCard = (options?: WordingOf<"credit-card">) =>
  constraint("credit-card", {}, isCardNumber, options, { reads: "digits" });

/** The countries of the IBAN registry, by the length of their numbers. */
const COUNTRIES: Record<number, string> = {
  15: "NO",
  16: "BE",
  18: "DK FI FK FO GL NL SD",
  19: "MK SI",
  20: "AT BA EE KZ LT LU MN XK",
  21: "CH HR LI LV",
  22: "BG BH CR DE GB GE IE ME RS VA",
  23: "AE GI IL IQ OM SO TL",
  24: "AD CZ ES MD PK RO SA SE SK TN VG",
  25: "LY PT ST",
  26: "IS TR",
  27: "BI DJ FR GR IT MC MR SM",
  28: "AL AZ BY CY DO GT HN HU LB NI PL SV",
  29: "BR EG PS QA UA",
  30: "JO KW MU YE",
  31: "MT SC",
  32: "LC",
  33: "RU",
};

/** Countries whose banks give out IBANs without being in the registry. Algeria's come in two lengths. */
const UNREGISTERED: Record<number, string> = {
  24: "DZ",
  25: "AO CV GW MZ",
  26: "DZ IR",
  27: "CF CG CM GA GQ KM MG TD",
  28: "BF BJ CI MA ML NE SN TG",
};

function isIban(text: string): boolean {
  const compact = text.length > LONGEST_WITH_SPACES ? "" : text.replace(/\p{Zs}/gu, "");
  if (!/^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]+$/i.test(compact)) return false;
  const country = compact.slice(0, 2).toUpperCase();
  if (![COUNTRIES, UNREGISTERED].some((table) => table[compact.length]?.includes(country))) return false;
  const digits = [...compact.slice(4), ...compact.slice(0, 4)].map((character) => Number.parseInt(character, 36));
  return BigInt(digits.join("")) % 97n === 1n;
}

/**
 * An IBAN with its country's length and right check digits, in either case, with or without spaces.
 * Says: "Check the IBAN and enter it in full, starting with the country code."
 */
export const iban = (options?: WordingOf<"iban">) => constraint("iban", {}, isIban, options, { reads: "digits" });
