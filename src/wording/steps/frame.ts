import { firstOf, type IssueDraft } from "../draft";
import { isName } from "../labels";
import { phrase } from "./variables";

// Step 4: put the sentence in its frame.

export const wrap = (draft: IssueDraft, id: string, message: string, given?: { label: string }) =>
  phrase(draft, draft.audience.voices[0]!, id, { message, ...given }) ?? message;

/** Names the field, unless the sentence has. */
export const withLabel = (draft: IssueDraft, sentence: string) =>
  draft.audience.labelled && draft.path.some(isName) && !draft.used.has("label")
    ? wrap(draft, "format-labelled", sentence)
    : sentence;

export function frame(draft: IssueDraft, sentence: string): string {
  const { parts } = draft.audience;
  const text = firstOf(parts, (part) => part.frame?.(draft, sentence)) ?? withLabel(draft, sentence);
  return firstOf(parts, (part) => part.proofread?.(text, draft)) ?? text;
}
