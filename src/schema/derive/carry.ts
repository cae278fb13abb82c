import { isJudging } from "../../engine/rule-traits";
import type { AnyRule, AnySchema, Fitting } from "../../engine/types";
import { demand } from "../../errors/mistake";
import { object } from "../object";

// What a schema that is made from another keeps of its rules.

export interface DeriveOptions {
  /** Leaves out the rules that read a field which is gone or changed. Without it they are an error. */
  readonly dropRules?: boolean | undefined;
}

type Deriver = "pick" | "omit" | "partial" | "extend";

export function demandObject(by: Deriver, schema: AnySchema): void {
  const isForeign = schema?.kind === "adopted" || (schema?.["~standard"] && !schema["~engine"]);
  const advice = isForeign ? "; change another library's or an adopted one with its own library, then adopt that" : "";
  demand(schema?.kind === "object", `${by} needs a schema made by object()${advice}`);
}

/** Built-in rules that name no field hold for any object. A user's rule may read every field. */
function readsAny(rule: AnyRule, keys: readonly string[]): boolean {
  if (rule.keys) return rule.keys.some((key) => keys.includes(key));
  return keys.length > 0 && isJudging(rule) && rule.role !== "check" && !!(rule.test ?? rule.step);
}

export function carryRules(
  by: Deriver,
  rules: readonly AnyRule[],
  changed: readonly string[],
  options?: DeriveOptions,
) {
  return rules.filter((rule) => {
    const broken = readsAny(rule, changed);
    demand(
      !broken || options?.dropRules,
      `${by} cannot keep the rule "${rule.name}", which may read a field that it changes; ` +
        (by === "extend"
          ? "omit that field first with { dropRules: true }"
          : "pass { dropRules: true } to leave it out"),
    );
    return !broken;
  });
}

export const derived = <Made>(fields: [string, AnySchema][], rules: readonly AnyRule[]) =>
  object(Object.fromEntries(fields), ...(rules as Fitting<unknown>)) as Made;
