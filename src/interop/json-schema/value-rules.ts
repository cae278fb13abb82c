import { NO, YES } from "../../rules/values";
import type { AnyRule } from "../../schema/types";
import { among, exclusive, isJson, isOpenApi, type JsonSchema, type Target, visibleText } from "./dialect";

// The keywords for the rules on numbers, containers and any value. None means that the rule cannot be expressed.

function numberKeywords({ name, params = {} }: AnyRule, target: Target): JsonSchema | undefined {
  // A bigint limit must survive as a JSON number.
  if (Object.values(params).some((limit) => typeof limit === "bigint" && BigInt(Number(limit)) !== limit)) return;
  const [min, max] = [Number(params.min), Number(params.max)];
  switch (name) {
    case "min":
      return { minimum: min };
    case "max":
      return { maximum: max };
    case "between":
      return { minimum: min, maximum: max };
    case "exclusive-min":
    case "positive":
      return exclusive("minimum", min || 0, target);
    case "exclusive-max":
    case "negative":
      return exclusive("maximum", max || 0, target);
    case "integer":
      return { type: "integer" };
    case "multiple-of":
      return { multipleOf: Number(params.step) };
    case "decimal-places":
      return max === 0 ? { type: "integer" } : { multipleOf: Number(`1e-${max}`) || Number.MIN_VALUE };
    case "min-duration":
    case "max-duration": {
      const side = name === "min-duration" ? "minimum" : "maximum";
      const { value } = (params.min ?? params.max) as { value: number };
      return params.exclusive ? exclusive(side, value, target) : { [side]: value };
    }
  }
}

/** The rules under which one field depends on others, as "the condition fails, or the field complies". */
function conditionKeywords({ name, params = {}, keys = [] }: AnyRule, target: Target): JsonSchema | undefined {
  const [, demanded, condition] = /^(required|prohibited|accepted|declined)(?:-(.+))?$/.exec(name) ?? [];
  const [field, ...others] = keys;
  if (!demanded || field === undefined) return;
  const has = (key: string, schema: JsonSchema) => ({ required: [key], properties: { [key]: schema } });
  const empty = [{ enum: [null, []] }, { type: "string", not: { pattern: visibleText(target) } }];
  const filled = (key: string) => has(key, { not: { anyOf: structuredClone(empty) } });
  const answer = demanded === "accepted" ? YES : NO;
  const complies =
    demanded === "required"
      ? filled(field)
      : demanded === "prohibited"
        ? { not: filled(field) }
        : has(field, among(answer, target));
  if (!condition) return complies;
  if (condition === "if" || condition === "unless") {
    // The params do not tell null from undefined.
    const values = Array.isArray(params.value) ? [params.value, ...params.value] : [params.value];
    if (params.value === null || !isJson(values)) return;
    const holds = has(others[0]!, among(values, target));
    return { anyOf: [condition === "if" ? { not: holds } : holds, complies] };
  }
  const given = { [condition === "with" || condition === "without-all" ? "anyOf" : "allOf"]: others.map(filled) };
  return { anyOf: [condition.startsWith("without") ? given : { not: given }, complies] };
}

export function valueKeywords(rule: AnyRule, isNumber: boolean, target: Target): JsonSchema | undefined {
  const { name, params = {} } = rule;
  if (rule.keys) return conditionKeywords(rule, target);
  const most = (keyword: string, limit: unknown) => (limit === Infinity ? {} : { [keyword]: limit });
  switch (name) {
    case "equals":
      return isJson(params.expected) ? among([params.expected], target) : undefined;
    case "not-one-of":
      return isJson(params.options) ? { not: among(params.options as unknown[], target) } : undefined;
    case "accepted":
      return among(YES, target);
    case "declined":
      return among(NO, target);
    case "min-items":
      return { minItems: params.min };
    case "max-items":
      return most("maxItems", params.max);
    case "item-count":
      return { minItems: params.count, maxItems: params.count };
    case "unique":
      return params.by === undefined ? { uniqueItems: true } : undefined;
    case "includes": {
      if (!isJson(params.item)) return;
      const item = among([params.item], target);
      return isOpenApi(target) ? { not: { items: { not: item } } } : { contains: item };
    }
    case "min-properties":
      return { minProperties: params.min };
    case "max-properties":
      return most("maxProperties", params.max);
    case "has-key":
      return { required: [params.key] };
    default:
      return isNumber ? numberKeywords(rule, target) : undefined;
  }
}
