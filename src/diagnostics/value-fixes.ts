import { type Issue, issue as makeIssue } from "../errors/issue";
import { isOriginally } from "../errors/original-code";
import type { Params } from "../errors/param";
import { nearest } from "./near";
import { hinted } from "./remark";
import { unquoted } from "./spans";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** Which way the quotes are wrong, if the value would have a type that is asked for without them, or with them. */
function quotesFor({ expected, options }: Params, written: string): "add" | "remove" | undefined {
  const [types, choices] = [[expected].flat(), [options ?? []].flat()];
  const content = unquoted(written);
  if (content === written) return types.includes("string") || choices.includes(content) ? "add" : undefined;
  const isAskedFor = NUMBER.test(content)
    ? types.includes("number") || types.includes("bigint") || choices.includes(Number(content))
    : /^(true|false)$/.test(content) && (types.includes("boolean") || choices.includes(content === "true"));
  return isAskedFor ? "remove" : undefined;
}

/** The issue of a scalar, with the fix as a hint where what is `written` shows it. */
export function withValueFix(issue: Issue, written: string, canQuote: boolean, isSecret: boolean): Issue {
  // An importer that has not seen the value cannot tell text from a fraction.
  if (canQuote && issue.code === "integer" && /^(["'])-?\d+\1$/.test(written)) {
    return withValueFix({ ...issue, ...makeIssue("type", { expected: "number" }) }, written, true, isSecret);
  }
  if (!isOriginally(issue, "type", "one-of")) return issue;
  const quotes = canQuote && quotesFor(issue.params, written);
  if (quotes) return hinted(issue, { quotes });
  const names = [issue.params.options].flat().filter((option) => typeof option === "string");
  // What a secret is near to would give it away.
  const near = !isSecret && nearest(unquoted(written), names);
  return near ? hinted(issue, { near }) : issue;
}
