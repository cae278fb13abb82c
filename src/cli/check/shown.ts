import * as ftl from "@fluent/syntax";
import type { Language } from "../../build/catalog/language";
import { matchOf, pluralsOf, pluralTypeOf, WHOLE_NUMBERS } from "../../build/catalog/plurals";
import { keyOf, nodesOf, patternOf, selectorOf, variablesOf } from "../../build/catalog/syntax";

type Context = Pick<Language, "tag" | "all">;

const referenced = ({ id, attribute }: ftl.MessageReference, { all }: Context) =>
  patternOf(all.get(id.name), attribute?.name);

/** A pattern and those of the messages that it includes, which get the same variables. */
export function withIncluded(pattern: ftl.Pattern, language: Context): ftl.Pattern[] {
  const found = new Set([pattern]);
  for (const each of found) {
    for (const reference of nodesOf(each, ftl.MessageReference)) found.add(referenced(reference, language) ?? pattern);
  }
  return [...found];
}

/** Whether words can stand for the number, as in "one character": no other number comes here. */
function isForOneNumber(select: ftl.SelectExpression, variant: ftl.Variant, { tag }: Context): boolean {
  if (typeof keyOf(variant) === "number" && !variant.default) return true;
  const fallback = select.variants.find((each) => each.default);
  return (
    WHOLE_NUMBERS.filter(
      (number) => (matchOf(select, number, pluralsOf(tag, pluralTypeOf(select))) ?? fallback) === variant,
    ).length < 2
  );
}

/** The pattern, or the variant in it, with which a reader would not see a variable. */
export function omission(pattern: ftl.Pattern, variable: string, language: Context, above: ftl.Pattern[] = []) {
  const inner = (other: ftl.Pattern | undefined): ftl.SyntaxNode | undefined =>
    !other || above.includes(other) ? pattern : omission(other, variable, language, [...above, pattern]);

  function inSelect(select: ftl.SelectExpression): ftl.SyntaxNode | undefined {
    const isSelector = selectorOf(select) === variable;
    const lacking = select.variants.find(
      (variant) => inner(variant.value) && !(isSelector && isForOneNumber(select, variant, language)),
    );
    return lacking && (select.variants.some(({ value }) => !inner(value)) ? lacking : pattern);
  }

  function inExpression(expression: ftl.Expression): ftl.SyntaxNode | undefined {
    if (expression instanceof ftl.Placeable) return inExpression(expression.expression);
    if (expression instanceof ftl.SelectExpression) return inSelect(expression);
    if (expression instanceof ftl.MessageReference) return inner(referenced(expression, language)) && pattern;
    // A case form such as $label-genitive shows the label too.
    const isShown = [...variablesOf(expression)].some((name) => name.replace(/^label-.+/, "label") === variable);
    return isShown ? undefined : pattern;
  }

  const gaps = pattern.elements.flatMap((element) => (element instanceof ftl.Placeable ? [inExpression(element)] : []));
  return gaps.includes(undefined) ? undefined : (gaps.find((gap) => gap !== pattern) ?? pattern);
}
