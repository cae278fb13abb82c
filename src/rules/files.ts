import { demand, demandCount } from "../errors/mistake";
import { constraint, type WordingOf } from "./define";

function bytes(name: string, value: number) {
  demandCount(name, value);
  return { kind: "bytes", value };
}

/** In bytes. */
export const maxFileSize = (max: number, options?: WordingOf<"max-file-size">) =>
  constraint("max-file-size", { max: bytes("maxFileSize", max) }, (file: Blob) => file.size <= max, options);

/** In bytes. */
export const minFileSize = (min: number, options?: WordingOf<"min-file-size">) =>
  constraint("min-file-size", { min: bytes("minFileSize", min) }, (file: Blob) => file.size >= min, options);

/** Subtypes and extensions that people know by another name. */
const FORMAT_NAMES: [RegExp, string][] = [
  [/^audio\/mpeg$/, "MP3"],
  [/^audio\/mp4$/, "M4A"],
  [/^\.jpg$/, "JPEG"],
  [/^text\/plain$/, "TXT"],
  [/^video\/quicktime$/, "MOV"],
  [/\/msword$/, "DOC"],
  [/\/vnd\.ms-excel$/, "XLS"],
  [/\/vnd\.ms-powerpoint$/, "PPT"],
  [/\.wordprocessingml\.document$/, "DOCX"],
  [/\.spreadsheetml\.sheet$/, "XLSX"],
  [/\.presentationml\.presentation$/, "PPTX"],
];

/** `.pdf` and `application/pdf` are "PDF". A wildcard or a rare vendor type has no such name. */
const formatName = (type: string) =>
  FORMAT_NAMES.find(([pattern]) => pattern.test(type))?.[1] ??
  /^(?:\.|\w+\/(?:x-(?!icon))?)([a-z\d]{2,4})(?:\+xml)?$/.exec(type)?.[1]?.toUpperCase();

/**
 * Types as an input's `accept` lists them: `"image/png"`, `"image/*"`, `".pdf"`. It trusts the name
 * and type that the sender gave, and does not look at the content.
 */
export function fileType(types: readonly string[], options?: WordingOf<"file-type">) {
  const wanted = Array.isArray(types) ? types.map((type: string) => type.toLowerCase()) : [];
  demand(
    wanted.length && wanted.every((type) => /^\.|\//.test(type)),
    'fileType needs a list such as ["image/png", ".pdf"]',
  );
  const names = wanted.map(formatName);
  const fits = (file: File) => {
    const given = file.type.split(";")[0]!.trim().toLowerCase();
    return wanted.some((type) => {
      if (type.startsWith(".")) return file.name.toLowerCase().endsWith(type);
      return type.endsWith("/*") ? given.startsWith(type.slice(0, -1)) : given === type;
    });
  };
  return constraint("file-type", { types, formats: names.every(Boolean) ? new Set(names) : undefined }, fits, options);
}
