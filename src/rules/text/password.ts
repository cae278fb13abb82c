import { report } from "../../engine/state";
import type { Rule } from "../../engine/types";
import type { Wording } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { demandOptions, ruleIssue } from "../constraint";
import { PASSWORD_CLASSES } from "../shapes";

type Class = keyof typeof PASSWORD_CLASSES;

/** The classes that a password needs: `true`, or the wording for that class. */
type PasswordClasses = { readonly [Name in Class]?: boolean | Wording | undefined };

/**
 * One issue for each class of character that is missing: of those that are switched on, or else of all four.
 * Says: "Include a digit."
 */
export function password(classes?: PasswordClasses, options?: Wording): Rule<string> {
  demandOptions("password", options);
  const needs = (Object.entries(PASSWORD_CLASSES) as [Class, RegExp][]).flatMap(([name, regex]) => {
    const wanted = classes === undefined || classes?.[name];
    return wanted ? { regex, issue: ruleIssue(`password-${name}`, {}, wanted === true ? options : wanted) } : [];
  });
  demand(
    needs.length && Object.keys(classes ?? {}).every((name) => Object.hasOwn(PASSWORD_CLASSES, name)),
    "password needs the classes to require, of { lowercase: true, uppercase: true, digit: true, symbol: true }, " +
      "or undefined for all four",
  );
  const issues = needs.map(({ issue }) => issue);
  return {
    name: "password",
    params: { issues },
    issues,
    role: "check",
    fits: [],
    test: (text: string) => needs.every(({ regex }) => regex.test(text)),
    // The text is never handed on, so `includeValues` cannot show it.
    step(text: string, state) {
      for (const { regex, issue } of needs) if (!regex.test(text)) report(state, issue);
      return text;
    },
  };
}
