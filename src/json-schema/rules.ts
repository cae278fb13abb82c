import { isCleaning, isJudging } from "../engine/rule-traits";
import type { AnyRule, AnySchema } from "../engine/types";
import { alternativesOf, isChoice } from "../schema/inspect";
import { seesChange } from "./changes";
import { both, type JsonSchema, type Target } from "./dialect";
import { CONDITION_KEYWORDS } from "./keywords/conditions";
import { LENGTH_KEYWORDS, trimmedLength } from "./keywords/length";
import { NUMBER_KEYWORDS } from "./keywords/numbers";
import { demandedCode, demands, type Keywords } from "./keywords/table";
import { TEXT_KEYWORDS } from "./keywords/text";
import { TIME_KEYWORDS } from "./keywords/time";
import { VALUE_KEYWORDS } from "./keywords/values";
import type { Walk } from "./walk";

const TABLES = [LENGTH_KEYWORDS, TEXT_KEYWORDS, TIME_KEYWORDS, VALUE_KEYWORDS, CONDITION_KEYWORDS];

const isNumber = (schema: AnySchema): boolean =>
  alternativesOf([schema]).every((inner) =>
    isChoice(inner) ? inner.options.every((option) => typeof option === "number") : inner.kind === "number",
  );

function keywordsOf(rule: AnyRule, schema: AnySchema, target: Target): Keywords {
  // A rule with several issues and no main one demands what each of them says.
  if (!rule.issue && rule.issues) {
    const parts = rule.issues.map((issue) => keywordsOf({ ...rule, issue }, schema, target));
    return parts.every((part) => typeof part === "object")
      ? parts.reduce(both, {})
      : parts.find((part) => typeof part === "string");
  }
  const code = demandedCode(rule);
  if (!code) return;
  const row = (isNumber(schema) && NUMBER_KEYWORDS[code]) || TABLES.find((table) => table[code])?.[code];
  return row?.(rule.params as never, { target, rule, rules: schema.rules });
}

/** A rule from `defineRule` is known by its code. */
const shownName = (rule: AnyRule) => (!rule.role && rule.issue?.code) || rule.name;

/** `base` with the keywords for the rules of `schema`. */
export function withRules(base: JsonSchema, schema: AnySchema, walk: Walk): JsonSchema {
  const { target, io, assumeClean } = walk.options;
  const { rules } = schema;
  // What held before the last cleaning need not hold of the output.
  const start = io === "output" && !assumeClean ? rules.map(isCleaning).lastIndexOf(true) + 1 : 0;
  const cleanings: AnyRule[] = [];
  let result = base;
  for (const rule of rules.slice(start)) {
    if (isCleaning(rule) && !assumeClean) cleanings.push(rule);
    if (!isJudging(rule)) continue;
    const refuse = (reason: string) => walk.unsupported(`the rule ${shownName(rule)}`, reason);
    const keywords = keywordsOf(rule, schema, target);
    if (typeof keywords !== "object") refuse(keywords ? `, since ${keywords}` : "");
    else if (io === "input" && seesChange(schema, rule, walk.options)) {
      refuse(", since it checks the value after cleaning, defaults or transforms");
    } else if (cleanings.length === 0 || demands(rule, "required")) result = both(result, keywords);
    else if (cleanings.every(({ role }) => role === "trim") && LENGTH_KEYWORDS[demandedCode(rule)!]) {
      result = both(result, trimmedLength(keywords));
    } else refuse(` after ${cleanings.at(-1)!.name} (assumeClean: true describes text that is clean already)`);
  }
  return result;
}
