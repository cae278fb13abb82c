import { isCleaning } from "../../rules/cleaning";
import { alternativesOf } from "../../schema/inspect";
import type { AnySchema } from "../../schema/types";
import { seesChange } from "./changes";
import { both, type JsonSchema } from "./dialect";
import type { Walk } from "./shapes";
import { textKeywords, trimmedLength } from "./text-rules";
import { valueKeywords } from "./value-rules";

/** These say nothing about which values are valid, or are read with the schema's type. */
const INERT = /^(bail|secret|wording|unknown-keys)$/;

const isNumber = (schema: AnySchema): boolean =>
  alternativesOf([schema]).every((inner) =>
    inner.kind === "literal" || inner.kind === "one-of"
      ? inner.options.every((option) => typeof option === "number")
      : inner.kind === "number",
  );

/** `base` with the keywords for the rules of `schema`. */
export function withRules(base: JsonSchema, schema: AnySchema, walk: Walk): JsonSchema {
  const { target, io, assumeClean } = walk.options;
  const { rules } = schema;
  // What held before the last cleaning need not hold of the output.
  const start = io === "output" && !assumeClean ? rules.map(isCleaning).lastIndexOf(true) + 1 : 0;
  const cleanings: string[] = [];
  let result = base;
  for (const rule of rules.slice(start)) {
    if (isCleaning(rule) && !assumeClean) cleanings.push(rule.name);
    if (isCleaning(rule) || INERT.test(rule.name)) continue;
    let keywords = textKeywords(rule, target) ?? valueKeywords(rule, isNumber(schema), target);
    let reason = "";
    if (keywords && io === "input" && seesChange(schema, rule, walk.options)) {
      [keywords, reason] = [undefined, ", since it checks the value after cleaning, defaults or transforms"];
    } else if (keywords && cleanings.length && rule.name !== "not-blank") {
      keywords = cleanings.every((name) => name === "trim") ? trimmedLength(rule) : undefined;
      reason = ` after ${cleanings.at(-1)} (assumeClean: true describes text that is clean already)`;
    }
    if (keywords) result = both(result, keywords);
    else walk.unsupported(`the rule ${rule.name === "defined" ? rule.issue?.code : rule.name}`, reason);
  }
  return result;
}
