import type { Rule } from "../../engine/types";
import { demand } from "../../errors/mistake";

// These change the text, and later rules see the change.

const cleaning = (name: string, step: (text: string) => string, role: "clean" | "trim" = "clean"): Rule<string> => ({
  name,
  step,
  role,
  fits: [],
  runs: "if-typed",
});

/** Removes white space from both ends. */
export const trim = () => cleaning("trim", (text) => text.trim(), "trim");

/** Makes every letter lowercase, the same way in every language. */
export const toLowerCase = () => cleaning("to-lower-case", (text) => text.toLowerCase());

/** Makes every letter a capital, the same way in every language. */
export const toUpperCase = () => cleaning("to-upper-case", (text) => text.toUpperCase());

/** Sorting a run of marks takes quadratic time, so one longer than any script needs is taken in pieces. */
function normalized(text: string, form: string): string {
  let done = "";
  let from = 0;
  for (const run of text.matchAll(/[\uff9e\uff9f\p{M}]{128}/gu)) {
    const to = run.index + run[0].length;
    done += text.slice(from, to).normalize(form);
    from = to;
  }
  return done + text.slice(from).normalize(form);
}

/** Applies a Unicode normalization form. */
export function normalize(form: "NFC" | "NFD" | "NFKC" | "NFKD" = "NFC") {
  demand(/^NFK?[CD]$/.test(form), 'normalize needs "NFC", "NFD", "NFKC" or "NFKD"');
  return cleaning("normalize", (text) => normalized(text, form));
}
