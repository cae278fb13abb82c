import type { Code, IssueParams } from "../../errors/codes";
import { type Issue, issue, toParams } from "../../errors/issue";
import type { Param } from "../../errors/param";

/** A param as code has it, before `issue` makes it safe. */
type Raw<Value> = Param extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? readonly Raw<Item>[]
    : Value | (Value extends { kind: "bigint" } ? bigint : Value extends { kind: "instant" } ? Date : never);

type RawParams<Params> = {
  readonly [Name in keyof Params]: Raw<Params[Name]> | (undefined extends Params[Name] ? undefined : never);
};

/** The codes that need no params. */
export type PlainCode = { [Of in Code]: Record<never, never> extends IssueParams[Of] ? Of : never }[Code];

/** `issue`, with the code and its params checked against each other. */
export function builtIn(code: PlainCode): Issue;
export function builtIn<Of extends Code>(code: Of, params: RawParams<IssueParams[Of]>, hints?: object): Issue;
export function builtIn(code: Code, params?: object, hints?: object): Issue {
  return hints ? issue(code, params, { hints }) : { code, params: params ? toParams(params) : {} };
}
