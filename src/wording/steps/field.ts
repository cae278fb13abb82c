import type { Path } from "../../errors/path";
import { readableKey } from "../../report/translator";
import { type Draft, firstOf, format, type Label } from "../draft";
import { isName, lastName } from "../labels";
import type { Variables, Voice } from "../voice";

// Step 1: find the field.

/** The message `id` as a label that names this many keys. */
export function readLabel(
  draft: Draft,
  voice: Voice,
  id: string,
  keys: number,
  variables: Variables,
): Label | undefined {
  const text = format(draft, voice, id, "", variables);
  return text === undefined ? text : { text, keys, from: [voice, id] };
}

/** The label that was given for a path. */
export function findLabel(draft: Draft, path: Path): Label | undefined {
  const { labels, medium, parts } = draft.audience;
  const text = labels?.(path) ?? (medium === "file" ? lastName(path) : undefined);
  return text === undefined ? firstOf(parts, (part) => part.label?.(draft, path)) : { text, keys: 1 };
}

/** The same, or else the key made readable. */
export const labelOf = (draft: Draft, path: Path): string =>
  findLabel(draft, path)?.text ?? readableKey(path.filter(isName));
