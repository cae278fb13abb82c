import { isSupportedCountry, parsePhoneNumberFromString } from "libphonenumber-js/max";
import type { Rule } from "../engine/types";
import { demand } from "../errors/mistake";
import { constraint, type WordingOf } from "./constraint";

/** The options of `phone`. */
export type PhoneOptions = WordingOf<"phone"> & {
  /** A country code such as `"DE"`, whose national numbers are accepted too. */
  readonly region?: string | undefined;
};

const LONGEST = 250;

/**
 * A phone number that can exist. Without a region it must start with `+`.
 * Says: "Enter a phone number that starts with + and the country code."
 */
export function phone(options: PhoneOptions = {}): Rule<string> {
  const region = options.region?.toUpperCase();
  demand(region === undefined || isSupportedCountry(region), `phone does not know the region "${region}"`);
  const fits = (text: string) =>
    text.length <= LONGEST && !!parsePhoneNumberFromString(text, { defaultCountry: region, extract: false })?.isValid();
  return constraint("phone", { region }, fits, options, { reads: "digits" });
}
