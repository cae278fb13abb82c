import { getOwn } from "../../../errors/own";
import type { Path } from "../../../errors/path";
import { readableKey } from "../../../report/translator";
import { type Draft, firstOf, format, type IssueDraft, type Part } from "../../draft";
import { isName, positionOf } from "../../labels";
import { findLabel } from "../../steps/field";
import { withLabel, wrap } from "../../steps/frame";
import { quote } from "../../values/functions";
import type { Voice } from "../../voice";
import { fieldAttribute } from "./field-messages";
import { positionVariable } from "./path-variables";

/** A record's key such as `de` or `pt-BR` is a code, which reads wrongly as a word. */
const SHORT_CODE = /^[a-z]{2}(-[A-Z]\w+)?$/;

/** Of a longer path only the end is named. Nobody reads more, and a stranger can nest deeply. */
const MAX_STEPS = 16;

/** The language in which places are put together, unless its frames are the app's own or lack the patterns. */
function framingVoice({ audience }: Draft): Voice | undefined {
  const voice = audience.voices.find((each) => each.message("format-labelled-row") ?? each.message("format-row"));
  return voice?.message("format-labelled-row")?.field && voice.message("format-row")?.row ? voice : undefined;
}

/** What `labels` calls a row, if it tells it from its neighbour, or else the list's `.format-row`. */
export function rowName(draft: Draft, row: Path): string | undefined {
  const { labels, voices, medium } = draft.audience;
  const [list, index] = [row.slice(0, -1), row.at(-1) as number];
  const given = labels?.(row);
  if (given && given !== labels!([...list, index ? index - 1 : 1])) return given;
  if (medium === "file" || !isName(list.at(-1))) return;
  // A language that labels the list without naming its rows must not get another's word for them.
  const spoken = voices.filter(({ tag }) => tag === voices[0]!.tag || tag === draft.audience.tag);
  const asked = findLabel({ ...draft, audience: { ...draft.audience, voices: spoken } }, list)?.keys ? spoken : voices;
  return firstOf(asked, (voice) => fieldAttribute(draft, voice, list, "format-row", positionVariable(row, voice)));
}

/** The name of each step that has to be named, by its index in the path. */
function namesOf(draft: Draft, voice: Voice, skipsField: boolean): string[] {
  const { path, audience } = draft;
  const names: string[] = [];
  let isField = true;
  let showsKeys = true;
  let covered = 0;
  for (let index = path.length - 1; index >= Math.max(0, path.length - MAX_STEPS); index--) {
    const key = path[index];
    if (!isName(key)) continue;
    const isCovered = --covered > 0 && typeof path[index + 1] !== "number";
    if (isCovered) continue;
    const label = findLabel(draft, path.slice(0, index + 1)) ?? (isField ? findLabel(draft, path) : undefined);
    covered = Math.max(covered, label?.keys ?? 0);
    const plain = index && SHORT_CODE.test(key) ? `${quote(voice, key)}` : readableKey([key]);
    if (!(isField && skipsField)) names[index] = label?.text ?? (showsKeys ? plain : "");
    // A key is the program's English, and has no place beside a label that the app has translated.
    if (isField) showsKeys = !label?.keys || /^en\b/.test(audience.tag);
    isField = false;
  }
  return names;
}

/**
 * The groups, rows and field of the draft's path, less what is in `said`. Nothing if the language has no patterns for
 * places, and `""` if nothing is left to name.
 */
function placeOf(draft: Draft, said: Draft["used"]): string | undefined {
  const voice = framingVoice(draft);
  if (!voice) return;
  const { path } = draft;
  const put = (id: string, attribute: string, given: Record<string, string>, at: Path = []) =>
    format(draft, voice, id, attribute, (name) => getOwn(given, name) ?? positionVariable(at, voice)(name)) ?? "";
  const names = namesOf(draft, voice, said.has("label"));
  const saidRow = said.has("position") ? path.map((step) => typeof step).lastIndexOf("number") : -1;

  const steps: string[] = path.length > MAX_STEPS ? ["…"] : [];
  for (const [index, step] of path.entries()) {
    if (index < path.length - MAX_STEPS) continue;
    if (isName(step)) steps.push(names[index] ?? "");
    if (typeof step !== "number" || index === saidRow) continue;
    const row = path.slice(0, index + 1);
    const label = steps.pop();
    steps.push(
      rowName(draft, row) ??
        (label ? put("format-labelled-row", "row", { label }, row) : put("format-row", "row", {}, row)),
    );
  }
  return steps.reduce(
    (place, label) => (place && label ? put("format-labelled-row", "field", { place, label }) : place || label),
    "",
  );
}

/** Names the place as far as the sentence has not. */
function withPlace(draft: IssueDraft, text: string): string {
  const { path, used } = draft;
  const place = placeOf(draft, used);
  if (place !== undefined) return place ? wrap(draft, "format-labelled", text, { label: place }) : text;
  if (!positionOf(path) || used.has("position")) return withLabel(draft, text);
  return wrap(draft, path.some(isName) && !used.has("label") ? "format-labelled-row" : "format-row", text);
}

/**
 * Says that it is a key which is wrong, and names every group and row on the way to a field, so that no two places in
 * a summary read alike.
 */
export const places: Part = {
  frame(draft, sentence) {
    const text = draft.facts.isKey ? wrap(draft, "format-key", sentence) : sentence;
    return draft.audience.labelled ? withPlace(draft, text) : text;
  },
  // In a group or row, a shipped sentence follows the place like any other, so that all have one shape.
  framesField: (draft, voice, id) => !!(draft.facts.isKey || (!voice.isOwn(id) && placeOf(draft, new Set(["label"])))),
};
