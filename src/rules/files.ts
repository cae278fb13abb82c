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

/** `.pdf` and `application/pdf` are "PDF". A wildcard or a long vendor type has no such name. */
const formatName = (type: string) => /^(?:\.|\w+\/)([a-z\d]{2,4})(?:\+xml)?$/.exec(type)?.[1]?.toUpperCase();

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
