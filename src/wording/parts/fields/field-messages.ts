import { getOwn } from "../../../errors/own";
import type { Path } from "../../../errors/path";
import { type Draft, format, type Part } from "../../draft";
import { labelIds } from "../../labels";
import { variablesOf } from "../../steps/variables";
import type { Variables, Voice } from "../../voice";

/** The text of an attribute of the field's label in one language: a message for a code, an option's name, a currency. */
export function fieldAttribute(draft: Draft, voice: Voice, path: Path, attribute: string, variables: Variables) {
  if (!voice.fieldAttributes?.includes(attribute)) return;
  draft.used.add("field");
  // A field with a label of its own does not borrow from one that only shares its last key.
  const id = labelIds(path, draft.audience.scope).find((each) => {
    const message = voice.message(each);
    return message?.[""] ?? getOwn(message, attribute);
  });
  return id && format(draft, voice, id, attribute, variables);
}

/** A field's own message for a code: the attribute of its label that has the code's name. */
export const fieldMessages: Part = {
  sentence: (code, draft, voice) => fieldAttribute(draft, voice, draft.path, code, variablesOf(draft, voice)),
};
