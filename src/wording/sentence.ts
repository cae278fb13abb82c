import type { Issue } from "../errors/issue";
import type { Path } from "../errors/path";
import { type Audience, firstOf, type IssueDraft } from "./draft";
import { frame } from "./steps/frame";
import { chooseMessage } from "./steps/message";

export interface Sentence {
  /** Undefined where the issue's `fallbackMessage` is to be shown. */
  readonly text: string | undefined;
  /** The language of its message, which may be a fallback. */
  readonly tag: string | undefined;
}

/** Words an issue, by the steps in `steps/`. */
export function compose(audience: Audience, issue: Issue, path: Path): Sentence & Pick<IssueDraft, "used"> {
  const used: IssueDraft["used"] = new Set();
  const facts = { ...issue.hints, ...issue.params };
  const draft: IssueDraft = { audience, path, used, issue, facts };
  Object.assign(
    facts,
    firstOf(audience.parts, (part) => part.hints?.(draft)),
  );

  const chosen = chooseMessage(draft);
  const text = chosen && frame(draft, chosen[0]);
  return { text, tag: chosen?.[1], used };
}
