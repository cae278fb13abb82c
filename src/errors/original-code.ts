import type { Code } from "./codes";
import type { Issue } from "./issue";

/** The code that an issue had before a `code` option replaced it. */
export const originalCode = (issue: Issue): string => issue.baseCode ?? issue.code;

/** Whether an issue's original code is one of these. Unlike a comparison of strings, it is checked for spelling. */
export const isOriginally = (issue: Issue | undefined, ...codes: Code[]): boolean =>
  !!issue && codes.includes(originalCode(issue) as Code);
