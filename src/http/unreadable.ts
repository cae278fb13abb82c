import type { IssueParams } from "../errors/codes";
import { issue } from "../errors/issue";
import { type ErrorTree, errorAt } from "../errors/tree";

/** The codes that say a part could not be read at all, and the status of each. */
export const UNREADABLE_STATUS = {
  "too-large": 413,
  "unsupported-media-type": 415,
  malformed: 400,
  undecodable: 400,
  incomplete: 400,
  "too-complex": 400,
} as const;

type UnreadableCode = keyof typeof UNREADABLE_STATUS;

/** Thrown from anywhere in reading a part, and caught where that began. It never reaches a user. */
export class Unreadable {
  constructor(readonly errors: ErrorTree) {}
}

export const unreadable = <Code extends UnreadableCode>(code: Code, params?: IssueParams[Code]) =>
  new Unreadable(errorAt([], issue(code, params)));

export const tooLarge = (max: number) => unreadable("too-large", { max: { kind: "bytes", value: max } });
