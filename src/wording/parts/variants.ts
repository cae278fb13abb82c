import type { KindedParam, Param, Params } from "../../errors/param";
import type { Part } from "../draft";
import { kebabCase } from "../labels";

/** A longer list is not spelt out. */
export const LONGEST_LIST = 10;

function describe(param: Param): string {
  if (Array.isArray(param)) return param.length === 1 ? "one" : param.length > LONGEST_LIST ? "many" : "";
  return (param as KindedParam).kind ?? `${param}`;
}

/**
 * The first of a message's attributes that these params and hints select: `.with-line`, `.with-unit-bytes`, and in a
 * file also `.in-file` and `.in-file-with-line`.
 */
export function variantFor(attributes: readonly string[], facts: Params, medium?: string): string | undefined {
  const holds = (condition: string) =>
    Object.entries(facts).some(
      ([name, fact]) =>
        fact !== false &&
        fact != null &&
        [name, kebabCase(name)].some(
          (spelling) => condition === `with-${spelling}` || condition === `with-${spelling}-${describe(fact)}`,
        ),
    );
  return attributes.find((attribute) => {
    const condition = medium === "file" ? attribute.replace(/^in-file(-|$)/, "") : attribute;
    return condition ? holds(condition) : attribute;
  });
}

/** For messages that have variants. */
export const variants: Part = {
  variant: (message, { facts, audience }) => variantFor(Object.keys(message), facts, audience.medium) ?? "",
};
