import { schemaIssue } from "../../engine/define";
import { refuse, type State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import type { Code, IssueParams } from "../../errors/codes";

/** Refuses the current value with an issue of the schema's own, so that its `wording` applies. */
export const refuseAs = <Of extends Code>(
  code: Of,
  schema: AnySchema,
  state: State,
  value?: unknown,
  params?: IssueParams[Of],
): undefined => refuse(state, schemaIssue<string>(schema.rules, code, params as never), value);
