import { isRecord } from "../../errors/own";
import { MAX_NESTING } from "../documents/containers";
import type { WritableFormat } from "../documents/format";
import { asText, toPlainData } from "../documents/plain-data";
import { parseExactly } from "./json-parser";

const KEY_END = /"\s*:/g;
/** A number that is too small to tell from zero has one of these. */
const TINY = /e-\d{3}|\.0{200}/i;

/** Whether `JSON.parse` has certainly kept all of the text: no number rounded, no key given twice. */
function isFaithful(root: unknown, text: string): boolean {
  let keys = 0;
  let hasZero = false;
  function isSound(value: unknown, depth: number): boolean {
    if (typeof value === "number") {
      hasZero ||= value === 0;
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    }
    if (typeof value !== "object" || !value) return true;
    const members = Array.isArray(value) ? value : Object.values(value);
    if (members !== value) keys += members.length;
    for (const member of members) if (depth >= MAX_NESTING || !isSound(member, depth + 1)) return false;
    return true;
  }
  if (!isSound(root, 0) || (hasZero && TINY.test(text))) return false;
  // Text inside a string can only make this count too high, which costs time but is never wrong.
  KEY_END.lastIndex = 0;
  while (KEY_END.test(text)) keys--;
  return keys === 0;
}

/** `isPlain` promises that the value has no bigint. */
export function parseJson(text: string): { value: unknown; isPlain: boolean } {
  try {
    const value: unknown = JSON.parse(text);
    if (isFaithful(value, text)) return { value, isPlain: true };
  } catch {
    // Engines word the position differently, or leave it out. The parser below finds it.
  }
  return parseExactly(text);
}

function write(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(write).join()}]`;
  if (!isRecord(data)) return typeof data === "bigint" ? `${data}` : JSON.stringify(data);
  const members = Object.entries(data).map(([key, value]) => `${JSON.stringify(key)}:${write(value)}`);
  return `{${members.join()}}`;
}

/** JSON, with every digit of large integers kept and duplicate keys refused. */
export const json: WritableFormat<string> = {
  name: "JSON",
  mediaTypes: ["application/json"],
  extensions: [".json"],
  binary: false,
  decode: (text) => parseJson(text).value,
  encode: (value) => write(toPlainData(value, asText)),
};
