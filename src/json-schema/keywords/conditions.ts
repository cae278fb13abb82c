import type { RawParams } from "../../rules/constraint";
import { NO, YES } from "../../rules/values/answers";
import { among, isJson, type JsonSchema, type Target, visibleText } from "../dialect";
import type { Keywords, KeywordTable, Site } from "./table";

// The rules under which one field depends on others, as "the rule does not apply, or the field complies".

type State = (key: string, target: Target) => JsonSchema;

const has = (key: string, schema: JsonSchema) => ({ required: [key], properties: { [key]: schema } });

const filled: State = (key, target) =>
  has(key, { not: { anyOf: [{ enum: [null, []] }, { type: "string", not: { pattern: visibleText(target) } }] } });
const empty: State = (key, target) => ({ not: filled(key, target) });
const yes: State = (key, target) => has(key, among(YES, target));
const no: State = (key, target) => has(key, among(NO, target));

const complies = (state: State, { rule, target }: Site) => state(rule.keys![0]!, target);

function onValue(state: State, when: "if" | "unless") {
  return ({ other, value }: RawParams<"required-if">, site: Site): Keywords => {
    const values = Array.isArray(value) ? [value, ...value] : [value];
    // The params do not tell null from undefined.
    if (value === null || !isJson(values)) return;
    const holds = has(other.value, among(values, site.target));
    return { anyOf: [when === "if" ? { not: holds } : holds, complies(state, site)] };
  };
}

/** The field is required if, or unless, any or all of the others are filled in. */
function onOthers(when: "if" | "unless", which: "anyOf" | "allOf") {
  return ({ others }: RawParams<"required-with">, site: Site): Keywords => {
    const holds = { [which]: [...others].map(({ value }) => filled(value, site.target)) };
    return { anyOf: [when === "if" ? { not: holds } : holds, complies(filled, site)] };
  };
}

export const CONDITION_KEYWORDS: KeywordTable = {
  prohibited: (_, site) => complies(empty, site),
  "required-if": onValue(filled, "if"),
  "required-unless": onValue(filled, "unless"),
  "prohibited-if": onValue(empty, "if"),
  "prohibited-unless": onValue(empty, "unless"),
  "accepted-if": onValue(yes, "if"),
  "declined-if": onValue(no, "if"),
  "required-with": onOthers("if", "anyOf"),
  "required-with-all": onOthers("if", "allOf"),
  "required-without": onOthers("unless", "allOf"),
  "required-without-all": onOthers("unless", "anyOf"),
};
