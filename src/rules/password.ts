import type { Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { report } from "../schema/state";
import type { Rule } from "../schema/types";
import { demandOptions, ruleIssue } from "./define";

const CLASSES = { lowercase: /\p{Ll}/u, uppercase: /[\p{Lu}\p{Lt}]/u, digit: /\p{Nd}/u, symbol: /[\p{P}\p{S}]/u };

/** The classes that a password needs: `true`, or the wording for that class. */
export type PasswordClasses = { readonly [Class in keyof typeof CLASSES]?: boolean | Wording | undefined };

/** One issue for each class of character that is missing: of those that are switched on, or else of all four. */
export function password(classes?: PasswordClasses, options?: Wording): Rule<string> {
  demandOptions("password", options);
  const needs = Object.entries(CLASSES).flatMap(([name, regex]) => {
    const wanted = classes === undefined || classes?.[name as keyof PasswordClasses];
    return wanted ? { regex, issue: ruleIssue(`password-${name}`, {}, wanted === true ? options : wanted) } : [];
  });
  demand(
    needs.length && Object.keys(classes ?? {}).every((name) => Object.hasOwn(CLASSES, name)),
    "password needs the classes to require, of { lowercase: true, uppercase: true, digit: true, symbol: true }, " +
      "or undefined for all four",
  );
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
