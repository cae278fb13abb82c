import { demand, demandCount } from "../errors/mistake";
import { constraint, type WordingOf } from "./constraint";
import { formatName } from "./format-name";

function bytes(name: string, value: number) {
  demandCount(name, value);
  return { kind: "bytes", value } as const;
}

/** A file of at most `max` bytes. Says: "Choose a file no larger than 2 kB." */
export const maxFileSize = (max: number, options?: WordingOf<"max-file-size">) =>
  constraint("max-file-size", { max: bytes("maxFileSize", max) }, (file: Blob) => file.size <= max, options);

/** A file of at least `min` bytes. Says: "Choose a file of at least 2 kB." */
export const minFileSize = (min: number, options?: WordingOf<"min-file-size">) =>
  constraint("min-file-size", { min: bytes("minFileSize", min) }, (file: Blob) => file.size >= min, options);

/**
 * Types as an input's `accept` lists them: `"image/png"`, `"image/*"`, `".pdf"`. It trusts the name
 * and type that the sender gave, and does not look at the content.
 * Says: "Choose a file in PDF or PNG format."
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
  return constraint(
    "file-type",
    { types, formats: names.every(Boolean) ? new Set(names as string[]) : undefined },
    fits,
    options,
  );
}
