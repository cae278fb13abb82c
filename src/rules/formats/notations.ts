import type { Code } from "../../errors/codes";
import type { Wording } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { constraint, type RawParams, type WordingOf } from "../constraint";
import { HEX_COLOR, MAC_ADDRESS, ULID, uuidShape } from "../shapes";

const shaped = <Of extends Code>(code: Of, params: RawParams<Of>, shape: RegExp, options: Wording<never> | undefined) =>
  constraint(code, params, (text: string) => shape.test(text), options, { reads: "token" });

type UuidOptions = WordingOf<"uuid"> & {
  /** Also checks the version, 1 to 8, and the variant. */
  readonly version?: number | undefined;
};

/**
 * Hexadecimal digits in groups of 8, 4, 4, 4 and 12, in either case.
 * Says: "Enter a UUID like 123e4567-e89b-42d3-a456-426614174000."
 */
export function uuid(options: UuidOptions = {}) {
  const { version } = options;
  demand(version === undefined || /^[1-8]$/.test(`${version}`), "uuid needs a version from 1 to 8");
  return shaped("uuid", { version }, uuidShape(version), options);
}

/** A ULID, in either case. Says: "Enter a ULID like 01ARZ3NDEKTSV4RRFFQ69G5FAV." */
export const ulid = (options?: WordingOf<"ulid">) => shaped("ulid", {}, ULID, options);

/** Six bytes, with colons, hyphens or dots. Says: "Enter a MAC address like 00:1A:2B:3C:4D:5E." */
export const macAddress = (options?: WordingOf<"mac-address">) => shaped("mac-address", {}, MAC_ADDRESS, options);

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. Says: "Enter a color code like #1A2B3C." */
export const hexColor = (options?: WordingOf<"hex-color">) => shaped("hex-color", {}, HEX_COLOR, options);

/** Padded Base64 with the standard alphabet. Says: "Enter this in Base64 format." */
export const base64 = (options?: WordingOf<"base64">) =>
  constraint("base64", {}, (text: string) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text), options);

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** Text that `JSON.parse` reads. Says: "Enter this in JSON format." */
export const json = (options?: WordingOf<"json">) =>
  constraint("json", {}, (text: string) => succeeds(() => JSON.parse(text)), options);

// Newer engines also take an offset, which is no zone.
const isTimeZone = (text: string) =>
  /^[a-z][\w/+-]{1,63}$/i.test(text) && succeeds(() => new Intl.DateTimeFormat("en", { timeZone: text }));

/** An IANA time zone that this runtime knows. Says: "Enter a time zone like Europe/London." */
export const timeZone = (options?: WordingOf<"time-zone">) =>
  constraint("time-zone", {}, isTimeZone, options, { reads: "token" });
