import type { Issue } from "../../errors/issue";
import { builtIn, type PlainCode } from "./built-in";
import type { Finding } from "./findings";

// What other libraries have no rule for, their users write in the same few ways.

const CLASSES: readonly (readonly [RegExp, PlainCode])[] = [
  [/^\[A-Z\]$/, "password-uppercase"],
  [/^\[a-z\]$/, "password-lowercase"],
  [/^\\d$/, "password-digit"],
  [/^\[\^(a-zA-Z|A-Za-z)0-9\]$/, "password-symbol"],
];

/** Our rule's issue for a pattern that says the same, since "Use the required format" does not tell which. */
export function patternMeaning({ regex, flags = "u" }: Issue["params"]): Issue | undefined {
  if (flags !== "u") return;
  const source = `${regex}`.replaceAll("[0-9]", "\\d");
  const [, min, max] = /^\^\\d\{(\d+)(?:,(\d+))?\}\$$/.exec(source) ?? [];
  if (max) return builtIn("digits-between", { min: Number(min), max: Number(max) });
  if (min) return builtIn("digits", { count: Number(min) });
  const whole = /^\^\[(?:a-zA-Z|A-Za-z)(0-9)?\]\+\$$/.exec(source);
  if (whole) return builtIn(whole[1] ? "alphanumeric" : "alpha", { ascii: true });
  const sought = source.replace(/^\^?\(\?=\.\*(.+)\)$/, "$1");
  const code = CLASSES.find(([form]) => form.test(sought))?.[1];
  return code && builtIn(code);
}

const asksForText = ({ issue }: Finding) => issue.code === "min-length" && issue.params.min === 1;

/** `min(1).email()` is how a field is made required. Left empty it has one error, as with `notBlank()`. */
export function onceIfEmpty(findings: readonly Finding[]): readonly Finding[] {
  const placeOf = ({ path, issue }: Finding) => JSON.stringify([path, issue.params.isKey]);
  const empty = new Set(findings.filter(asksForText).map(placeOf));
  if (!empty.size) return findings;
  return findings.filter((found) => asksForText(found) || found.isFinal || !empty.has(placeOf(found)));
}
