import { getOwn } from "../../errors/own";
import type { Params } from "../../errors/param";
import type { IssueDraft } from "../draft";
import type { Voice } from "../voice";
import { byId } from "./message";

// Step 2, where other messages word a code better than its own.

/** A message to use, the facts that differ for it, and the attribute to prefer. */
export type StandIn = [id: string, changed?: Params, attribute?: string];

/** Their sentences in a row, or `null` if the language lacks one. */
export function standingIn(draft: IssueDraft, voice: Voice, standIns: readonly StandIn[]): string | null {
  let text = "";
  for (const [id, changed, preferred] of standIns) {
    const attribute = preferred && getOwn(voice.message(id), preferred) !== undefined ? preferred : undefined;
    const sentence = byId(changed ? { ...draft, facts: { ...draft.facts, ...changed } } : draft, voice, id, attribute);
    if (sentence === undefined) return null;
    // No space follows the full stop of Chinese and Japanese.
    text += text && !text.endsWith("。") ? ` ${sentence}` : sentence;
  }
  return text;
}
