import * as ftl from "@fluent/syntax";
import type { Report } from "../../build/catalog/finding";
import { CATEGORIES, looksNumeric, matchOf, pluralsOf, pluralTypeOf } from "../../build/catalog/plurals";
import { keyOf, nodesOf, selectorOf } from "../../build/catalog/syntax";
import type { Given } from "../../build/catalog/variables";
import type { Param } from "../../errors/param";
import type { Tag } from "../../wording/tags";

const isNumber = (param: Param) => typeof param === "number" || /^(bigint|bytes|duration)$/.test(Object(param).kind);

function checkCategories(select: ftl.SelectExpression, name: string, tag: Tag, report: Report): void {
  const type = pluralTypeOf(select);
  const plurals = pluralsOf(tag, type);
  // Release 1.0 took no notice of `type`.
  const level = type === "ordinal" ? "new-warning" : "error";
  const keys = select.variants.map(keyOf);
  for (const variant of select.variants) {
    const key = keyOf(variant);
    if (typeof key === "number" || plurals.categories.includes(key)) continue;
    const known = `it has ${plurals.categories.join(", ")}`;
    report(variant, "unknown-plural", `${name}: ${tag.text} has no plural category [${key}]; ${known}`, level);
  }
  // Singling out zero, or a status such as 404, is not counting.
  if (!keys.some((key) => key === 1 || (typeof key === "string" && key !== "other"))) return;
  // Where `other` is only for fractions, as in Russian, it commonly stands for `many` too.
  const isSpare =
    !plurals.wholeNumbers.has("other") && select.variants.some((each) => each.default && keyOf(each) === "other");
  for (const [category, numbers] of plurals.wholeNumbers) {
    if (isSpare && category === "many") continue;
    const left = numbers.filter((number) => !matchOf(select, number, plurals));
    if (!left.length) continue;
    const examples = left.slice(0, 3).join(", ");
    report(
      select,
      "missing-plural",
      `${name}: ${tag.text} needs the plural category [${category}], for ${examples}`,
      level,
    );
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
