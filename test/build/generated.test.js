import fc from "fast-check";
import { issue } from "saywhy";
import { expect, test } from "vitest";
import { BrokenMessages } from "../../src/build/build";
import { folderWith } from "../cli/support.js";
import { seeded } from "../support/arbitraries.js";
import { built, differences } from "./support.js";

const TEXTS = [
  "a",
  "Zwei Wörter",
  "שלום",
  "`$`",
  "\\",
  '"',
  "'",
  "</script>",
  "*/ //",
  "\u2028x",
  "\u2068y\u2069",
  "z\u2069",
];
const LITERALS = ['"x"', '"one"', '""', '"{"', '"\\u0000"', '"שם"', "1", "1.0", "-0", "2.50", "12345.6789", "0.00001"];
const VARIABLES = [
  "$n",
  "$n",
  "$s",
  "$s",
  "$list",
  "$when",
  "$size",
  "$case",
  "$label",
  "$label-gender",
  "$position",
  "$absent",
];
const KEYS = ["one", "few", "other", "x", "feminine", "0", "1", "1.0", "2"];
const NAMED = ["", "", ', type: "ordinal"', ", minimumFractionDigits: 2", ', style: "percent"', ', month: "long"'];
const one = (items) => fc.constantFrom(...items);

/** A pattern that may include these messages and terms. */
function patternAmong(messages, terms) {
  const termArguments = one(["", '(case: "x")', "(case: 1, n: 2.0)", '(s: "one")']);
  const term = (attribute) => fc.tuple(one(terms), termArguments).map(([id, given]) => id + attribute + given);
  return fc.letrec((tie) => ({
    call: fc
      .tuple(one(["QUOTE", "QUOTE", "AND", "OR", "NUMBER", "DATETIME", "SHOUT"]), tie("inline"), one(NAMED))
      .map(([name, argument, named]) => `${name}(${argument}${named})`),
    inline: fc.oneof(
      { maxDepth: 2 },
      one(VARIABLES),
      one(VARIABLES),
      one(LITERALS),
      tie("call"),
      ...(messages.length ? [one(messages)] : []),
      ...(terms.length ? [term("")] : []),
    ),
    select: fc
      .tuple(
        fc.oneof(one(VARIABLES), one(LITERALS), tie("call"), ...(terms.length ? [term(".kind")] : [])),
        fc.array(fc.tuple(one(KEYS), tie("pattern")), { minLength: 1, maxLength: 3 }),
        fc.nat(),
      )
      .map(([selector, variants, star]) => {
        const lines = variants.map(
          ([key, text], at) => `\n  ${at === star % variants.length ? "*" : " "}[${key}] ${text}`,
        );
        return `${selector} ->${lines.join("")}\n `;
      }),
    placeable: fc.oneof({ maxDepth: 2 }, tie("inline"), tie("select")).map((inner) => `{ ${inner} }`),
    pattern: fc
      .array(fc.oneof(one(TEXTS), tie("placeable")), { minLength: 1, maxLength: 3 })
      .map((elements) => elements.join("")),
  })).pattern;
}

const [leaf, middle] = [patternAmong([], []), patternAmong(["plain"], ["-inner"])];
const top = patternAmong(["plain", "other.with-s", "invalid"], ["-inner", "-outer"]);
const sometimes = (id, pattern) =>
  fc.option(
    pattern.map((text) => `${id} = ${text}\n`),
    { nil: "", freq: 2 },
  );
const file = fc
  .tuple(
    fc
      .tuple(leaf, leaf, leaf, middle, middle, middle)
      .map(
        ([a, b, c, d, e, f]) =>
          `plain = ${a}\n-inner = ${b}\n .kind = ${c}\n-outer = ${d}\n .kind = x\nother = ${e}\n .with-s = ${f}\n`,
      ),
    sometimes("mine", top),
    sometimes("min", top),
    sometimes(
      "field-town",
      fc.tuple(leaf, top).map(([label, own]) => `${label}\n .gender = feminine\n .mine = ${own}`),
    ),
    sometimes("field-home-town", leaf),
    sometimes("format-quote", one(["<{ $text }>", "{ $absent }"])),
  )
  .map((entries) => entries.join(""));

const PARAMS = [
  { n: 1, s: "one", list: ["a", "שם", 2], when: new Date(0), size: { kind: "bytes", value: 2048 }, min: 1 },
  { n: 2, s: "مرحبا x", list: [], case: "x", min: 5 },
  { n: 0n, s: "\u2069\u2068", when: { kind: "date", value: "2030-03-01" } },
  { n: 22.5 },
];
// Without its own params, a built-in code would go on to English wording that a page leaves out.
const cases = ["mine", "min", "other", "plain", "contains"].flatMap((code) =>
  PARAMS.flatMap((params) =>
    [["town"], ["home", 1, "town"]].map((path) => [issue(code, { text: "t", min: 3, ...params }), path]),
  ),
);
const functions = {
  SHOUT([value]) {
    if (typeof value === "string") return value.toUpperCase();
    if (typeof value.valueOf() === "number") return `${value.valueOf()}!`;
    return typeof value.valueOf() === "object" && `${value}`[0] !== "{" ? value : "?";
  },
};

test("generated files with terms, selectors and references read the same built", () => {
  const sentences = new Set();
  let refused = 0;
  for (const [tag, source, english] of fc.sample(fc.tuple(one(["pl", "ar"]), file, file), seeded(60))) {
    const folder = folderWith({ [`${tag}.ftl`]: source, "en.ftl": english });
    let build;
    try {
      build = built(folder, { functions });
    } catch (error) {
      if (!(error instanceof BrokenMessages && /is lost once|too many placeables/.test(error.message))) throw error;
      refused++;
      continue;
    }
    for (const options of [{}, { labelled: true }]) {
      const expected = build.reference.for(tag, options);
      const page = build.module(tag).default({ ...options, functions });
      const server = build.module("all").createLocalizer({ functions }).for(tag, options);
      expect(
        [page, server].flatMap((actual) => differences(actual, expected, cases)),
        `${source}\n${english}`,
      ).toEqual([]);
      for (const each of cases) sentences.add(expected(...each));
    }
  }
  expect(refused).toBeLessThan(20);
  expect(sentences.size).toBeGreaterThan(1000);
});
