import { type Format, json } from "../../input/index";
import type { BodyOptions } from "../options";
import { unreadable } from "../unreadable";

export const URLENCODED = "application/x-www-form-urlencoded";
export const MULTIPART = "multipart/form-data";

export type BodyKind = Format | typeof URLENCODED | typeof MULTIPART;

/** The user's formats come first, so that one of them can take over a type. */
const formatsOf = ({ formats = [] }: BodyOptions) => [...formats, json];

/** How a body of this media type is read, if it is accepted. */
export function kindOf(mediaType: string, options: BodyOptions): BodyKind | undefined {
  // `application/vnd.api+json` is JSON, and `image/svg+xml` is XML.
  const names = [mediaType, mediaType.replace(/^[^+]+\+/, "application/")];
  const isAmong = (types: readonly string[], name: string) => types.some((type) => type.toLowerCase() === name);
  const { mediaTypes } = options;
  if (mediaTypes && !names.some((name) => isAmong(mediaTypes, name))) return;
  if (mediaType === URLENCODED || mediaType === MULTIPART) return mediaType;
  return names.flatMap((name) => formatsOf(options).filter((format) => isAmong(format.mediaTypes, name)))[0];
}

export function unsupportedType(options: BodyOptions) {
  const usual = [json, ...formatsOf(options)].flatMap(({ mediaTypes }) => mediaTypes.slice(0, 1));
  return unreadable("unsupported-media-type", {
    types: options.mediaTypes ?? [...new Set([...usual, URLENCODED, MULTIPART])],
  });
}
