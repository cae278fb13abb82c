import { fail, firstOf, format, type IssueDraft } from "../draft";
import { isName } from "../labels";
import type { Voice } from "../voice";
import { ofPath, variablesOf } from "./variables";

// Step 2: choose the message.

/** Whether `.labelled` can name the field. A list's label does not name an item: it is not "Emails" that is required. */
const mayNameField = (draft: IssueDraft, voice: Voice, id: string) =>
  draft.audience.labelled &&
  isName(draft.path.at(-1)) &&
  !firstOf(draft.audience.parts, (part) => part.framesField?.(draft, voice, id));

/** The text of the message `id`: of the `attribute` if one is given, and else of the one that suits the issue. */
export function byId(draft: IssueDraft, voice: Voice, id: string, attribute?: string): string | undefined {
  const message = voice.message(id);
  if (!message) return;
  const variables = variablesOf(draft, voice);
  const variant = attribute ?? firstOf(draft.audience.parts, (part) => part.variant?.(message, draft));
  if (!variant && message.labelled && mayNameField(draft, voice, id)) {
    const whole = format(draft, voice, id, "labelled", (name) =>
      name.startsWith("label") ? ofPath(draft, voice, name) : variables(name),
    );
    if (whole) {
      draft.used.add("label");
      return whole;
    }
  }
  return format(draft, voice, id, variant ?? "", variables);
}

function byCode(draft: IssueDraft, voice: Voice, code: string): string | undefined {
  const sentence = firstOf(draft.audience.parts, (part) => part.sentence?.(code, draft, voice));
  return sentence === null ? undefined : (sentence ?? byId(draft, voice, code));
}

/** A message's text, and the tag of its language. */
type Chosen = [text: string, tag: string];

/** Language by language: the issue's `messageId`, the field's message for the code, the code's own. Last, `invalid`. */
export function chooseMessage(draft: IssueDraft): Chosen | undefined {
  const { code, messageId, baseCode, fallbackMessage } = draft.issue;
  const { voices } = draft.audience;
  const inFirstVoice = (word: (voice: Voice) => string | undefined) =>
    firstOf(voices, (voice): Chosen | undefined => {
      const text = word(voice);
      return text === undefined ? text : [text, voice.tag];
    });
  const chosen = inFirstVoice(
    (voice) =>
      (messageId ? byId(draft, voice, messageId) : undefined) ??
      byCode(draft, voice, code) ??
      (baseCode && fallbackMessage === undefined ? byCode(draft, voice, baseCode) : undefined),
  );
  if (chosen || fallbackMessage !== undefined) return chosen;
  fail(draft, voices[0]!, code);
  return inFirstVoice((voice) => byId(draft, voice, "invalid"));
}
