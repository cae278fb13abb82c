import { isUtf8 } from "node:buffer";

/** Why bytes are not Unicode text, and where that first shows. */
export interface Undecodable {
  readonly problem: string;
  readonly line: number;
  readonly column: number;
}

const LEGACY_CODE_PAGE =
  "this is not UTF-8, but probably a legacy code page such as Windows-1252: save the file as UTF-8";

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 4);
  if (/^(..(fe|00)0000|0000)/.test(start)) return "utf-32";
  // Fluent starts with an ASCII character, so a zero byte gives UTF-16 away even without a mark.
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  return /^(feff|00)/.test(start) ? "utf-16be" : "utf-8";
}

/** Where bytes first fail to be UTF-8, if they do. */
function firstNonUtf8(bytes: Buffer): { line: number; column: number } | undefined {
  if (isUtf8(bytes)) return;
  const lines = bytes
    .toString("latin1")
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, "latin1"));
  const index = lines.findIndex((line) => !isUtf8(line));
  return { line: index + 1, column: lines[index]!.toString().indexOf("\ufffd") + 1 };
}

/** The text of a `.ftl` file, composed and with LF line ends. A code page is never guessed. */
export function decodeSource(bytes: Buffer): string | Undecodable {
  const encoding = encodingOf(bytes);
  const place = encoding === "utf-8" && firstNonUtf8(bytes);
  if (place) return { problem: LEGACY_CODE_PAGE, ...place };
  try {
    // Files that were joined have marks in the middle too.
    return new TextDecoder(encoding, { fatal: true })
      .decode(bytes)
      .replace(/\r+\n|\r/g, "\n")
      .replace(/^\ufeff+/gm, "")
      .normalize();
  } catch {
    const what = encoding === "utf-32" ? "UTF-32" : "damaged UTF-16";
    return { problem: `this is ${what}: save the file as UTF-8`, line: 1, column: 1 };
  }
}
