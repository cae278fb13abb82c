import fc from "fast-check";
import { expect, test } from "vitest";
import { locateJson } from "../../src/diagnostics/locate/json";
import { faultIn } from "../../src/input/documents/fault";
import { json } from "../../src/input/formats/json";
import { parseExactly } from "../../src/input/formats/json-parser";

const PIECES = [
  ..."{}[],:\"\\/ \t\n\r-+.eE019tfn'\0\x1f\x7f\xa0\u2028\ufeff\ud83d",
  ...[
    "\\u",
    "\\u00e9",
    "\\ud83d",
    "true",
    "null",
    "1e999",
    "1e-999",
    "9007199254740993",
    '"a":1,',
    '"__proto__":1,',
    "//",
  ],
];

const texts = fc
  .tuple(fc.jsonValue({ maxDepth: 3, stringUnit: "binary" }), fc.constantFrom("", " ", "\t", "\r\n"))
  .map(([value, indent]) => JSON.stringify({ a: value, b: [value] }, null, indent));
const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...PIECES), fc.nat(20));

/** Replaces a few characters, and now and then cuts off the rest. */
const damaged = (text, [where, length, piece, luck]) => {
  const offset = where % (text.length + 1);
  return text.slice(0, offset) + piece + (luck ? text.slice(offset + length) : "");
};
const inputs = fc.tuple(texts, fc.array(damage, { maxLength: 2 })).map(([text, all]) => all.reduce(damaged, text));

function attempt(parse, text) {
  try {
    return { value: parse(text) };
  } catch (thrown) {
    return { thrown };
  }
}

const mapLeaves = (value, change) =>
  Object(value) === value
    ? [Array.isArray(value), Object.entries(value).map(([key, inner]) => [key, mapLeaves(inner, change)])]
    : change(value);
/** JSON.parse rounds the integers that we keep. */
const rounded = (value) => mapLeaves(value, (leaf) => (typeof leaf === "bigint" ? Number(leaf) : leaf));

const valueAt = (located, text) =>
  located.entries
    ? Object.fromEntries(located.entries.map(({ key, value }) => [key, valueAt(value, text)]))
    : (located.items?.map((item) => valueAt(item, text)) ?? JSON.parse(text.slice(located.start, located.end)));

/** Whether the text really has what we refuse on purpose and JSON.parse loses in silence. */
function isLossy({ code, path }, text) {
  const parent = path.slice(0, -1).reduce(childAt, locateJson(text));
  if (code === "repeated") return parent.entries.filter(({ key }) => key === path.at(-1)).length > 1;
  const { start, end } = path.length ? childAt(parent, path.at(-1)) : parent;
  const written = text.slice(start, end);
  return code === "inexact-number" && /^[^e]*[1-9]/i.test(written) && [0, Infinity].includes(Math.abs(written));
}
const childAt = (located, step) => located.items?.[step] ?? located.entries.find(({ key }) => key === step).value;

test("our JSON parser and JSON.parse agree, on damaged texts too", () => {
  const seen = { read: 0, malformed: 0, lossy: 0 };
  const property = (text) => {
    const theirs = attempt(JSON.parse, text);
    const ours = attempt((given) => parseExactly(given).value, text);
    const fault = faultIn(ours.thrown);
    // The quick way and the exact way give the same.
    const quick = attempt(json.decode, text);
    expect([faultIn(quick.thrown), quick.value]).toEqual([fault, ours.value]);
    const located = attempt(locateJson, text);
    if (theirs.thrown) {
      seen.malformed++;
      expect([fault, faultIn(located.thrown)?.code]).toEqual([expect.anything(), "malformed"]);
      return;
    }
    expect(rounded(valueAt(located.value, text))).toEqual(rounded(theirs.value));
    seen[ours.thrown ? "lossy" : "read"]++;
    if (ours.thrown) expect(isLossy(fault, text)).toBe(true);
    else expect(rounded(ours.value)).toEqual(rounded(theirs.value));
  };
  fc.assert(fc.property(inputs, property), { seed: 10, numRuns: 3000 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test("a syntax error is where the text stops being the start of any JSON", () => {
  const property = (text, where) => {
    const offset = where % (text.length + 1);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const { line, column } = faultIn(attempt(json.decode, `${text.slice(0, offset)}\0`).thrown).params;
    // A token that is cut short is reported at its start.
    expect(line).toBe(lines.length);
    expect(lines.at(-1).slice(column - 1)).toMatch(/^[\w.+\\-]{0,5}$/);
  };
  fc.assert(fc.property(texts, fc.nat(), property), { seed: 10, numRuns: 500 });
});
