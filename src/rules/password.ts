import { constantIssue, type Wording } from "../errors/issue";
import { report } from "../schema/state";
import type { Rule } from "../schema/types";

const CLASSES = { lowercase: /\p{Ll}/u, uppercase: /[\p{Lu}\p{Lt}]/u, digit: /\p{Nd}/u, symbol: /[\p{P}\p{S}]/u };

/** The classes that a password needs: `true`, or the wording for that class. */
export type PasswordClasses = { readonly [Class in keyof typeof CLASSES]?: boolean | Wording | undefined };

/** One issue for each class of character that is missing. Without an argument it wants all four. */
export function password(classes?: PasswordClasses, options?: Wording): Rule<string> {
  const needs = Object.entries(CLASSES).flatMap(([name, regex]) => {
    const wanted = classes ? classes[name as keyof PasswordClasses] : true;
    return wanted ? { regex, issue: constantIssue(`password-${name}`, {}, wanted === true ? options : wanted) } : [];
  });
  return {
    name: "password",
    params: { issues: needs.map(({ issue }) => issue) },
    test: (text: string) => needs.every(({ regex }) => regex.test(text)),
    // The text is never handed on, so `includeValues` cannot show it.
    step(text: string, state) {
      for (const { regex, issue } of needs) if (!regex.test(text)) report(state, issue);
      return text;
    },
  };
}
