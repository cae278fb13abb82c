import { NO, YES } from "../../rules/values/answers";
import { among, isJson, isOpenApi } from "../dialect";
import type { KeywordTable, Site } from "./table";

const most = (keyword: string, limit: number) => (limit === Infinity ? {} : { [keyword]: limit });

const uniqueItems = (_: unknown, { rule }: Site) =>
  rule.params?.by === undefined ? { uniqueItems: true } : "uniqueItems compares whole items";

/** The rules on any value and on containers. */
export const VALUE_KEYWORDS: KeywordTable = {
  equals: ({ expected }, { target }) => (isJson(expected) ? among([expected], target) : undefined),
  "not-one-of": ({ options }, { target }) => (isJson(options) ? { not: among([...options], target) } : undefined),
  accepted: (_, { target }) => among(YES, target),
  declined: (_, { target }) => among(NO, target),

  "min-items": ({ min }) => ({ minItems: min }),
  "max-items": ({ max }) => most("maxItems", max),
  "item-count": ({ count }) => ({ minItems: count, maxItems: count }),
  unique: uniqueItems,
  "unique-row": uniqueItems,
  includes({ item }, { target }) {
    if (!isJson(item)) return;
    const wanted = among([item], target);
    return isOpenApi(target) ? { not: { items: { not: wanted } } } : { contains: wanted };
  },
  "min-properties": ({ min }) => ({ minProperties: min }),
  "max-properties": ({ max }) => most("maxProperties", max),
  "has-key": ({ key }) => ({ required: [key] }),
};
