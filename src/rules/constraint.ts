import type { RuleTraits } from "../engine/rule-traits";
import type { Rule } from "../engine/types";
import type { Code, IssueParams } from "../errors/codes";
import { constantIssue, type IssueOptions, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Param } from "../errors/param";

/** The wording options of the rule with this code. Its `message` function gets typed params. */
export type WordingOf<Of extends Code> = Wording<IssueParams[Of]>;

/** What `toParam` turns into a param of this type. */
type Raw<Of> = Param extends Of ? unknown : RawOption<Of>;
type RawOption<Of> = Of extends { kind: "bigint" }
  ? bigint
  : Of extends { kind: "instant" }
    ? Date
    : Of extends readonly (infer Item)[]
      ? readonly Raw<Item>[] | ReadonlySet<Raw<Item>>
      : Of;

/** The params of a code as a rule gives them, before they are made safe to store. */
export type RawParams<Of extends Code> = {
  [Each in Code]: keyof IssueParams[Each] extends never
    ? Record<string, never>
    : { readonly [Name in keyof IssueParams[Each]]: Raw<IssueParams[Each][Name]> };
}[Of];

/** Other libraries take a message where the options go, and it must not get lost. */
export const demandOptions = (name: string, options: unknown) =>
  demand(
    options === undefined || (typeof options === "object" && options),
    `${name} needs options such as { message }`,
  );

export function ruleIssue<Of extends Code>(code: Of, params: RawParams<Of>, options: IssueOptions<never> | undefined) {
  demandOptions(code, options);
  return constantIssue(code, params, options);
}

/**
 * A built-in rule that is a pure predicate, on scalars unless its traits say otherwise. Its issue is the same every
 * time, so it is made once.
 */
export const constraint = <Of extends Code, Value>(
  code: Of,
  params: RawParams<Of>,
  test: (value: Value) => boolean,
  options: IssueOptions<never> | undefined,
  traits?: RuleTraits,
): Rule<Value> => ({
  name: code,
  params,
  issue: ruleIssue(code, params, options),
  test,
  role: "check",
  fits: [],
  ...traits,
});
