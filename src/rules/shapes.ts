// The patterns that a rule and its JSON Schema share.

export function uuidShape(version: number | undefined): RegExp {
  const hex = "[0-9a-fA-F]";
  return new RegExp(
    `^${hex}{8}-${hex}{4}-${version ?? hex}${hex}{3}-${version ? "[89abAB]" : hex}${hex}{3}-${hex}{12}$`,
  );
}

export const ULID = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;
export const MAC_ADDRESS =
  /^[0-9a-fA-F]{2}(?:(?::[0-9a-fA-F]{2}){5}|(?:-[0-9a-fA-F]{2}){5}|[0-9a-fA-F]{2}(?:\.[0-9a-fA-F]{4}){2})$/;
export const HEX_COLOR = /^#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$/;
export const NUMERIC = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)$/;
export const TIME_OF_DAY = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;

export const PASSWORD_CLASSES = {
  lowercase: /\p{Ll}/u,
  uppercase: /[\p{Lu}\p{Lt}]/u,
  digit: /\p{Nd}/u,
  symbol: /[\p{P}\p{S}]/u,
};
