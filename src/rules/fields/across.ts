import type { InPatch, RuleTraits } from "../../engine/rule-traits";
import type { State } from "../../engine/state";
import type { AnyRule, Rule, Uninferred } from "../../engine/types";
import type { Code } from "../../errors/codes";
import type { Issue, Wording } from "../../errors/issue";
import { getOwn } from "../../errors/own";
import { reportAt } from "../../schema/children/report-at";
import { inspect } from "../../schema/inspect";
import { demandKeys } from "../../schema/object";
import { type RawParams, ruleIssue } from "../constraint";

export type KeyOf<Value> = Uninferred<keyof Value & string>;

/** What every rule that names fields declares. */
export const onFields = (
  keys: readonly string[],
  inPatch: InPatch | undefined,
): Pick<AnyRule, "keys" | "fitTo" | keyof RuleTraits> => ({
  keys,
  fits: ["object", "record"],
  runs: "if-typed",
  inPatch,
  fitTo(this: AnyRule, schema) {
    const known = inspect(schema);
    if (known.kind === "object") demandKeys(this.name, known.shape, keys);
  },
});

/** Whether these fields of the current object have their declared types all the way down. */
export function areUsable({ failure }: State, keys: readonly string[]): boolean {
  const unusable = failure?.unusable;
  return !unusable || !keys.some((key) => unusable.has(key));
}

/** Given the values of a rule's fields, in order, it returns the issue for the first, if there is one. */
export type Judge = (values: unknown[], usual: Issue, state: State) => Issue | false;

/** A built-in rule over the values of `keys`, which runs when they are usable. */
export function acrossFields<Of extends Code>(
  code: Of,
  keys: readonly string[],
  params: RawParams<Of>,
  judge: Judge,
  options: Wording<never> | undefined,
  inPatch?: InPatch,
): Rule<unknown> {
  const usual = ruleIssue(code, params, options);
  return {
    name: code,
    params,
    issue: usual,
    role: "check",
    ...onFields(keys, inPatch),
    step(object: Record<string, unknown>, state) {
      if (!areUsable(state, keys)) return object;
      const values = keys.map((key) => getOwn(object, key));
      const found = judge(values, usual, state);
      if (found) reportAt(state, [keys[0]!], found);
      return object;
    },
  };
}
