import { settingOf } from "../../engine/define";
import { report } from "../../engine/state";
import type { Rule } from "../../engine/types";
import { constantIssue, type Wording } from "../../errors/issue";
import { ruleControl } from "../../schema/control";
import { ruleIssue, type WordingOf } from "../constraint";
import { hasOwnWords } from "../own-words";
import { issueByOwner } from "../owner-issue";
import { isBlank } from "./blank";

/** Blank text is `required`, and no later rule of the field runs. Says: "Fill in this field." */
export function notBlank(options?: WordingOf<"required">): Rule<string> {
  const issue = ruleIssue("required", {}, options);
  // Blank text gets the sentence that absent text does.
  const issueIn = issueByOwner(issue, ({ rules }) => {
    const wording = (hasOwnWords(issue) ? options : settingOf(rules, "wording", "required")) as Wording | undefined;
    return constantIssue("required", issue.params, { ...wording, hints: { control: ruleControl(rules) } });
  });
  return {
    name: "not-blank",
    issue,
    role: "check",
    fits: [],
    test: (text: string) => !isBlank(text),
    step(text: string, state) {
      if (isBlank(text)) {
        report(state, issueIn(state), text);
        if (state.failure) state.failure.stopped = true;
      }
      return text;
    },
  };
}
