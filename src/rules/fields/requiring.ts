import { constantIssue } from "../../errors/issue";
import { controlOf, unionControl } from "../../schema/control";
import { schemasBelow } from "../../schema/places";
import { ruleIssue } from "../constraint";
import { issueByOwner } from "../owner-issue";
import { acrossFields, type Judge } from "./across";

/** `acrossFields` for a rule that asks for its first field, and so has to know what control that is. */
export const requiring: typeof acrossFields = (code, keys, params, judge, options, inPatch) => {
  const issueIn = issueByOwner(ruleIssue(code, params, options), (owner) => {
    // Under a union or a variant, several options may have the field.
    const fields = schemasBelow([owner], keys[0]!);
    const control = fields.length > 1 ? unionControl(fields) : fields[0] && controlOf(fields[0]);
    return constantIssue(code, params, { ...options, hints: { control } });
  });
  const hinting: Judge = (values, usual, state) => judge(values, usual, state) && issueIn(state);
  return acrossFields(code, keys, params, hinting, options, inPatch);
};
