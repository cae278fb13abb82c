import { type Issue, reword } from "../errors/issue";
import type { Params } from "../errors/param";
import type { Path } from "../errors/path";
import type { Span } from "../input/documents/located";

/** A diagnostic while its place is still a pair of offsets. */
export interface Remark {
  readonly path: Path;
  readonly issue: Issue;
  readonly span?: Span | undefined;
  readonly related?: Span | undefined;
}

export const hinted = (issue: Issue, hints: Params | undefined): Issue => (hints ? reword(issue, { hints }) : issue);
