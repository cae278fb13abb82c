import { getOwn } from "../../errors/own";
import type { Param } from "../../errors/param";
import { firstOf, format, type IssueDraft } from "../draft";
import { numberFor } from "../values/numbers";
import type { Value, Variables, Voice } from "../voice";
import { labelOf } from "./field";

// Step 3: give the message its values.

/** A param as a message shows it, or a variable that a part derives. */
export function toValue(param: Param | undefined, name: string, draft: IssueDraft, voice: Voice): Value | undefined {
  const value = firstOf(draft.audience.parts, (part) => part.value?.(param, name, draft, voice));
  if (value !== undefined || param === undefined) return value;
  if (typeof param === "number") return numberFor(param, draft, voice);
  if (typeof param !== "object" || !param) return `${param}`;
}

/** The variables that come from the path: `$label`, and those of parts. */
export function ofPath(draft: IssueDraft, voice: Voice, name: string): Value | undefined {
  if (name !== "label") return firstOf(draft.audience.parts, (part) => part.ofPath?.(name, draft, voice));
  draft.used.add(name);
  return labelOf(draft, draft.path);
}

export const variablesOf =
  (draft: IssueDraft, voice: Voice): Variables =>
  (name) =>
    toValue(getOwn(draft.facts, name), name, draft, voice) ?? ofPath(draft, voice, name);

/** A pattern or word that sentences are made of, from `voice` or a later one. */
export function phrase(draft: IssueDraft, voice: Voice, id: string, given: Record<string, Value> = {}) {
  const { voices, medium } = draft.audience;
  return firstOf(voices.slice(voices.indexOf(voice)), (each) =>
    format(
      draft,
      each,
      id,
      medium === "file" && each.message(id)?.["in-file"] ? "in-file" : "",
      (name) => getOwn(given, name) ?? ofPath(draft, each, name) ?? variablesOf(draft, each)(name),
    ),
  );
}
