import { parse, stringify, TomlError } from "smol-toml";
import { isDate } from "../../errors/built-ins";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { MAX_NESTING } from "../documents/containers";
import { fault } from "../documents/fault";
import type { WritableFormat } from "../documents/format";
import { asText, type Leaf, toPlainData, wellFormed } from "../documents/plain-data";
import { readIsoDate } from "../typed/dates/iso";
import { narrowed, nearestNumber } from "../typed/exact";

function readLeaf(leaf: Leaf): unknown {
  // As text, a date keeps its offset or its lack of one, and also fits `string(isoDate())`.
  if (isDate(leaf)) return leaf.toISOString().replace(".000", "");
  return typeof leaf === "bigint" ? narrowed(leaf) : leaf;
}

function parseTable(text: string, code = "malformed"): unknown {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth: MAX_NESTING });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (/^[^\n]*excessively nested/.test(error.message)) throw fault("too-deep");
    throw fault(code, [], { line: error.line, column: error.column });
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
  if (leaf === null) throw fault("required", path);
  // The encoder would spell out the digits of a float's binary value, which are not those that were given.
  if (Number.isInteger(leaf) && /^-?\d{16,}$/.test(`${leaf}`)) return BigInt(`${leaf}`);
  return isDate(leaf) && /^\d/.test(leaf.toISOString()) ? leaf : wellFormed(asText(leaf, path), path);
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
    if (!isRecord(table)) throw fault("type", [], { expected: "object" });
    return stringify(table);
  },
};

export default toml;
