import { readFileSync } from "node:fs";
import * as s from "saywhy";
import { expect, test } from "vitest";
import { english } from "./support.js";

/** No text file can cause these. */
const OF_UPLOADS = ["max-file-size", "min-file-size", "file-type"];
const other = { kind: "field", value: "tlsKey" };
const params = { other, others: [other], listField: other, options: ["a", "b"], expected: "object" };
const HINTS = [
  {},
  { optional: true },
  ...["choice", "choices", "date", "list", "checkbox", "yes-no"].map((control) => ({ control })),
];

test("nothing that is said of a file speaks of a form", () => {
  const source = readFileSync(new URL("../../locales/en.ftl", import.meta.url), "utf8");
  const codes = source.match(/^(?!format-|word-|field-|option-)[a-z][\w-]*(?= =)/gm);
  const sentences = codes
    .filter((code) => !OF_UPLOADS.includes(code))
    .flatMap((code) =>
      HINTS.map((hints) => `${code}: ${english(s.issue(code, params, { hints }), ["db", "tlsCert"])}`),
    );
  expect(sentences.length).toBeGreaterThan(800);
  expect(
    sentences.filter((text) => /: .*\b(fields?|fill(ed)? in|form|choose|select|tick|answer)\b/i.test(text)),
  ).toEqual([]);
});

test("keys are named as they are written", () => {
  expect(english(s.issue("required-with", params), ["db", "tlsCert"])).toMatch(/“tlsCert”.*“tlsKey”/);
});
