import type { IssueParams } from "../errors/codes";
import { type Issue, issue } from "../errors/issue";

/** The codes that say a part could not be read at all, and the status of each. */
export const REFUSAL_STATUS = {
  "too-large": 413,
  "unsupported-media-type": 415,
  malformed: 400,
  undecodable: 400,
  incomplete: 400,
  "too-complex": 400,
} as const;

type RefusalCode = keyof typeof REFUSAL_STATUS;

/** Thrown from anywhere in reading a part, and caught where that began. It never reaches a user. */
export class Refusal {
  constructor(readonly issue: Issue) {}
}

export const refusal = <Code extends RefusalCode>(code: Code, params?: IssueParams[Code]) =>
  new Refusal(issue(code, params));

export const tooLarge = (max: number) => refusal("too-large", { max: { kind: "bytes", value: max } });
