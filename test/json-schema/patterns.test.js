import fc from "fast-check";
import * as s from "saywhy";
import { toJsonSchema } from "saywhy/json-schema";
import { expect, test } from "vitest";
import { seeded } from "../support/arbitraries.js";

const exported = (source, flags) => toJsonSchema(s.string(s.pattern(new RegExp(source, flags)))).pattern;

test.each([
  [String.raw`^[\w-.]+$`, String.raw`^[\w\-.]+$`],
  [String.raw`^\d{3}\-\d{4}$`, String.raw`^\d{3}-\d{4}$`],
  [String.raw`^\#[a-f\_]\ \@$`, "^#[a-f_] @$"],
  [String.raw`^{\w+}]$`, String.raw`^\{\w+\}\]$`],
  ["^[a-z-]{2,}$", "^[a-z-]{2,}$"],
])("/%s/ is exported as %s", (source, pattern) => {
  expect(exported(source)).toBe(pattern);
});

test.each([
  ["a", "i", "the flag i"],
  [String.raw`\p{L}`, "", "without the flag u"],
  ["(?=a)+", "", "not valid with the flag u"],
])("/%s/%s is refused with its reason", (source, flags, reason) => {
  expect(() => exported(source, flags)).toThrow(reason);
});

test("an exported pattern matches what the regex does", () => {
  const piece = fc.constantFrom(
    ...String.raw`a c z 2 - - _ . , [ [ [^ ] ] { } {2} + \w \d \S \- \_ \a \x \x61 \c \] \\ \. ^ $`.split(" "),
  );
  const alphabet = [..."abcxz2-_.,[]{}\\^ "];
  const texts = ["", ...alphabet, ...alphabet.flatMap((first) => alphabet.map((second) => first + second))];
  let rewritten = 0;
  const agrees = (pieces) => {
    let regex;
    try {
      regex = new RegExp(pieces.join(""));
    } catch {
      return;
    }
    const { pattern } = toJsonSchema(s.string(s.pattern(regex)), { unsupported: "omit" });
    if (pattern === undefined || pattern === regex.source) return;
    rewritten++;
    const strict = new RegExp(pattern, "u");
    expect(
      texts.filter((text) => strict.exec(text)?.[0] !== regex.exec(text)?.[0]),
      `${regex}`,
    ).toEqual([]);
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 7 }), agrees), seeded(3000));
  expect(rewritten).toBeGreaterThan(500);
});
