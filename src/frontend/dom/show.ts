import { issue } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { distinct } from "../../errors/param";
import type { ErrorTree } from "../../errors/tree";
import { entries } from "../../errors/walk";
import type { Translator } from "../../report/translator";
import { errorsIn } from "../reply";
import { showBeside } from "./beside";
import { inPageOrder } from "./elements";
import { goTo, startOf } from "./focus";
import { type Place, type Places, placesIn } from "./places";
import { type PageSentence, wordingsFor } from "./sentences";
import { fillSummary, ownSummary, type SummaryItem } from "./summary";

export interface ShowOptions {
  /**
   * The element that lists all errors, hidden while there are none. By default one is made at the top of the form.
   * With `false` that is made only for errors that have no control.
   */
  readonly summary?: HTMLElement | false | undefined;
  /** Moves the focus to the summary, or without one to the first control that is wrong. */
  readonly focus?: boolean | undefined;
}

export const demandForm = (form: HTMLFormElement) => demand(form?.localName === "form", "expected a <form> element");

/** `showErrors`, for places that have been found already. */
export function showAt(
  places: Places,
  form: HTMLFormElement,
  errors: ErrorTree,
  translator: Translator,
  { summary, focus }: ShowOptions,
): void {
  const { beside, inSummary } = wordingsFor(translator, places);
  const found = entries(errors).map(([path, each]) => ({ path, issue: each, place: places.showing(path) }));
  const placed = found.flatMap(({ place, ...rest }) => (place ? { ...rest, place } : []));
  // The sort is stable, so a list's own errors stay before those of its first row.
  placed.sort((a, b) => inPageOrder(a.place.members[0]!, b.place.members[0]!));

  const sentences = new Map<Place, PageSentence[]>();
  for (const { place, path, issue: each } of placed) {
    // One control that holds a list has to say which item is meant.
    const word = path.length > place.path.length && holdsSeveral(place) ? inSummary : beside;
    sentences.set(place, distinct([...(sentences.get(place) ?? []), word(each, path)]));
  }
  const lists = showBeside(form, places, sentences);

  const seen = new Set<string>();
  const items = [...found.filter(({ place }) => !place), ...(summary === false ? [] : placed)].flatMap(
    ({ place, path, issue: each }): SummaryItem[] => {
      const sentence = inSummary(each, path);
      if (seen.size === seen.add(JSON.stringify([place?.path, sentence.text])).size) return [];
      const to = place && startOf(place);
      return [{ sentence, link: to && { to, id: to.id || lists.get(place)!.id } }];
    },
  );
  const title = !summary && items.length ? beside(issue("problem-title", { status: 422 }), []) : undefined;
  const box = ownSummary(form, title) ?? summary;
  if (box) fillSummary(box, items);

  if (!focus) return;
  if (box && items.length) box.focus();
  else if (placed[0]) goTo(startOf(placed[0].place));
}

const holdsSeveral = ({ inputs }: Place) => ((inputs[0] as HTMLInputElement).files?.length ?? 0) > 1;

/**
 * Puts errors beside their controls and in a summary, in place of those shown before. `errors` is a tree, or the
 * parsed JSON of a server's reply. Nothing is validated.
 *
 * @example showErrors(form, await response.json(), t, { focus: true })
 */
export function showErrors(
  form: HTMLFormElement,
  errors: unknown,
  translator: Translator,
  options: ShowOptions = {},
): void {
  demandForm(form);
  showAt(placesIn(form), form, errorsIn(errors), translator, options);
}
