import { parse, stringify, TomlError } from "smol-toml";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { readIsoDate } from "../date-text";
import { narrowed, nearestNumber } from "../exact";
import type { WritableFormat } from "../format";
import { asText, type Leaf, toPlainData, wellFormed } from "../plain-data";
import { MAX_NESTING, refusal } from "../refusal";

function readLeaf(leaf: Leaf): unknown {
  // As text, a date keeps its offset or its lack of one, and also fits `string(isoDate())`.
  if (leaf instanceof Date) return leaf.toISOString().replace(".000", "");
  return typeof leaf === "bigint" ? narrowed(leaf) : leaf;
}

function parseTable(text: string, code = "malformed"): unknown {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth: MAX_NESTING });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (/^[^\n]*excessively nested/.test(error.message)) throw refusal("too-deep");
    throw refusal(code, [], { line: error.line, column: error.column });
  }
}

const DAY = /(?<![\w.])\d{4}-\d\d-\d\d/g;
const FLOAT = /(?<![\w.:])\d[\d_]*(?:\.[\d_]+(?:e[+-]?[\d_]+)?|e[+-]?[\d_]+)/gi;

/**
 * The parser takes 30 February for a day in March, and 1e400 for infinity. To tell such a value from
 * the same characters in a string, comment or key, it is given a letter in front, which only a value cannot have.
 */
function refuseMisread(text: string, pattern: RegExp, isSound: (literal: string) => boolean, code: string): void {
  const spoil = (literal: string) => "QRSTUVWXYZ"[+literal[0]!] + literal.slice(1);
  const spoilt = text.replace(pattern, (literal) => (isSound(literal) ? literal : spoil(literal)));
  if (spoilt !== text) parseTable(spoilt, code);
}

function decode(source: string): unknown {
  const text = source.replace(/\r\n?/g, "\n");
  const table = parseTable(text);
  refuseMisread(text, DAY, (day) => !!readIsoDate(day, undefined), "malformed");
  refuseMisread(text, FLOAT, (float) => nearestNumber(float.replaceAll("_", "")) !== undefined, "inexact-number");
  return toPlainData(table, readLeaf);
}

function writeLeaf(leaf: Leaf, path: Path): unknown {
  // TOML has no null, and leaving the key out would lose it.
  if (leaf === null) throw refusal("required", path);
  // The encoder would spell out the digits of a float's binary value, which are not those that were given.
  if (Number.isInteger(leaf) && /^-?\d{16,}$/.test(`${leaf}`)) return BigInt(`${leaf}`);
  return leaf instanceof Date && /^\d/.test(leaf.toISOString()) ? leaf : wellFormed(asText(leaf, path), path);
}

/** TOML. It needs the package `smol-toml`. */
const toml: WritableFormat<string> = {
  name: "TOML",
  mediaTypes: ["application/toml"],
  extensions: [".toml"],
  binary: false,
  decode,
  encode(value) {
    const table = toPlainData(value, writeLeaf);
    if (!isRecord(table)) throw refusal("type", [], { expected: "object" });
    return stringify(table);
  },
};

export default toml;
