import type { AnyRule } from "../../engine/types";
import type { Code } from "../../errors/codes";
import { originalCode } from "../../errors/original-code";
import type { RawParams } from "../../rules/constraint";
import type { JsonSchema, Target } from "../dialect";

/** Where a rule is exported. */
export interface Site {
  readonly target: Target;
  readonly rule: AnyRule;
  /** All the rules of its schema. */
  readonly rules: readonly AnyRule[];
}

/** A rule's keywords. If it cannot be expressed: nothing, or the reason, where that is not plain. */
export type Keywords = JsonSchema | string | undefined;

/** How to export the built-in rule of each code. One without a row cannot be expressed. */
export type KeywordTable = { readonly [Of in Code]?: (params: RawParams<Of>, site: Site) => Keywords };

/** The code that says all that a rule demands. A user's rule has none, even if it borrows a built-in message. */
export const demandedCode = ({ role, inPatch, issue }: AnyRule) =>
  role === "check" && inPatch !== "loosened" && issue ? (originalCode(issue) as Code) : undefined;

export const demands = (rule: AnyRule, ...codes: Code[]) => codes.includes(demandedCode(rule)!);
