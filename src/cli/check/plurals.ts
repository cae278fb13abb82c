import * as ftl from "@fluent/syntax";
import type { Param } from "../../errors/param";
import type { Tag } from "../../fluent/tags";
import { CATEGORIES, looksNumeric, matchOf, pluralsOf } from "../catalog/plurals";
import { keyOf, nodesOf, selectorOf } from "../catalog/syntax";
import type { Given } from "../catalog/variables";
import type { Report } from "./finding";

const isNumber = (param: Param) => typeof param === "number" || /^(bigint|bytes|duration)$/.test(Object(param).kind);

function checkCategories(select: ftl.SelectExpression, name: string, tag: Tag, report: Report): void {
  const plurals = pluralsOf(tag);
  const keys = select.variants.map(keyOf);
  for (const variant of select.variants) {
    const key = keyOf(variant);
    if (typeof key === "number" || plurals.categories.includes(key)) continue;
    const known = `it has ${plurals.categories.join(", ")}`;
    report(variant, "unknown-plural", `${name}: ${tag.text} has no plural category [${key}]; ${known}`);
  }
  // Singling out zero, or a status such as 404, is not counting.
  if (!keys.some((key) => key === 1 || (typeof key === "string" && key !== "other"))) return;
  for (const [category, numbers] of plurals.wholeNumbers) {
    const left = numbers.filter((number) => !matchOf(select, number, plurals));
    if (!left.length) continue;
    const examples = left.slice(0, 3).join(", ");
    report(select, "missing-plural", `${name}: ${tag.text} needs the plural category [${category}], for ${examples}`);
  }
}

export function checkPlurals(pattern: ftl.Pattern, name: string, given: Given | undefined, tag: Tag, report: Report) {
  for (const select of nodesOf(pattern, ftl.SelectExpression)) {
    const variable = selectorOf(select) ?? "";
    const sample = given && Object.hasOwn(given.params, variable) ? given.params[variable] : undefined;
    if (sample === undefined ? looksNumeric(select) : isNumber(sample)) checkCategories(select, name, tag, report);
    else if (Array.isArray(sample)) {
      const counted = select.variants.find((variant) => !variant.default && CATEGORIES.includes(`${keyOf(variant)}`));
      const advice = `use .with-${variable}-one or .with-${variable}-many`;
      if (counted) report(counted, "unknown-plural", `${name}: $${variable} is a list, not a number; ${advice}`);
    }
  }
}
