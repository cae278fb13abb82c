import { isSupportedCountry, parsePhoneNumberFromString } from "libphonenumber-js/max";
import { demand } from "../errors/mistake";
import type { Rule } from "../schema/types";
import { constraint, type WordingOf } from "./define";

export type PhoneOptions = WordingOf<"phone"> & {
  /** A country code such as `"DE"`, whose national numbers are accepted too. */
  readonly region?: string | undefined;
};

const LONGEST = 250;

/** A phone number that can exist. Without a region it must start with `+`. */
export function phone(options: PhoneOptions = {}): Rule<string> {
  const region = options.region?.toUpperCase();
  demand(region === undefined || isSupportedCountry(region), `phone does not know the region "${region}"`);
  const fits = (text: string) =>
    text.length <= LONGEST && !!parsePhoneNumberFromString(text, { defaultCountry: region, extract: false })?.isValid();
  return constraint("phone", { region }, fits, options);
}
