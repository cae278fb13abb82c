import { getOwn } from "../errors/own";
import type { KindedParam, Param, Params } from "../errors/param";

/** A longer list is not spelt out. */
export const LONGEST_LIST = 10;

function describe(param: Param): string {
  if (Array.isArray(param)) return param.length === 1 ? "one" : param.length > LONGEST_LIST ? "many" : "";
  return (param as KindedParam).kind ?? `${param}`;
}

/** The first of a message's attributes that these params select: `.with-line`, `.with-unit-bytes`. */
export const variantFor = (attributes: readonly string[], params: Params): string | undefined =>
  attributes.find((attribute) =>
    Object.keys(params).some((name) => {
      const param = getOwn(params, name);
      if (param === false || param == null) return false;
      return attribute === `with-${name}` || attribute === `with-${name}-${describe(param)}`;
    }),
  );
