import type { Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";

const shaped = (code: string, shape: RegExp, options: Wording<never> | undefined, params = {}) =>
  constraint(code, params, (text: string) => shape.test(text), options);

export type UuidOptions = WordingOf<"uuid"> & {
  /** Also checks the version, 1 to 8, and the variant. */
  readonly version?: number | undefined;
};

export function uuidShape(version: number | undefined): RegExp {
  const hex = "[0-9a-fA-F]";
  return new RegExp(
    `^${hex}{8}-${hex}{4}-${version ?? hex}${hex}{3}-${version ? "[89abAB]" : hex}${hex}{3}-${hex}{12}$`,
  );
}

export function uuid(options: UuidOptions = {}) {
  const { version } = options;
  demand(version === undefined || /^[1-8]$/.test(`${version}`), "uuid needs a version from 1 to 8");
  return shaped("uuid", uuidShape(version), options, { version });
}

export const ULID = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;
export const MAC_ADDRESS =
  /^[0-9a-fA-F]{2}(?:(?::[0-9a-fA-F]{2}){5}|(?:-[0-9a-fA-F]{2}){5}|[0-9a-fA-F]{2}(?:\.[0-9a-fA-F]{4}){2})$/;
export const HEX_COLOR = /^#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$/;

export const ulid = (options?: WordingOf<"ulid">) => shaped("ulid", ULID, options);

/** Six bytes, with colons, hyphens or dots. */
export const macAddress = (options?: WordingOf<"mac-address">) => shaped("mac-address", MAC_ADDRESS, options);

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export const hexColor = (options?: WordingOf<"hex-color">) => shaped("hex-color", HEX_COLOR, options);

/** Padded Base64 with the standard alphabet. */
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

export const json = (options?: WordingOf<"json">) =>
  constraint("json", {}, (text: string) => succeeds(() => JSON.parse(text)), options);

// Newer engines also take an offset, which is no zone.
const isTimeZone = (text: string) =>
  /^[a-z][\w/+-]{1,63}$/i.test(text) && succeeds(() => new Intl.DateTimeFormat("en", { timeZone: text }));

/** An IANA time zone that this runtime knows. */
export const timeZone = (options?: WordingOf<"time-zone">) => constraint("time-zone", {}, isTimeZone, options);
