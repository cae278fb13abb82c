import type { ContainerKind } from "../../engine/rule-traits";
import { type Failure, report } from "../../engine/state";
import type { AnySchema, Rule } from "../../engine/types";
import type { Code } from "../../errors/codes";
import { constantIssue, type Issue, type Wording } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { constraint, type RawParams } from "../constraint";
import { issueByOwner } from "../owner-issue";

export const LISTS: readonly ContainerKind[] = ["array", "tuple", "set"];

/** The failure tells of the children that the value had to leave out. */
export type ContainerTest<Value> = (value: Value, failure?: Failure) => boolean;

/** A rule that runs whatever the children are. */
export function onContainer<Of extends Code, Value>(
  code: Of,
  params: RawParams<Of>,
  fits: readonly ContainerKind[],
  test: ContainerTest<Value>,
  options: Wording<never> | undefined,
  hintsOf?: (owner: AnySchema) => object,
): Rule<Value> {
  const rule = constraint(code, params, test, options, { fits, runs: "if-typed" });
  const issueIn = issueByOwner(rule.issue!, (owner) =>
    constantIssue(code, params, { ...options, hints: hintsOf?.(owner) }),
  );
  return {
    ...rule,
    step(value: Value, state) {
      if (!test(value, state.failure)) report(state, issueIn(state));
      return value;
    },
  };
}

export const lacksType = (issue: Issue | undefined) => isOriginally(issue, "type", "one-of", "required");
