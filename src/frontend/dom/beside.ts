import { controlsOf, isCheckable, pathOfName, slotFor } from "./controls";
import { createElement, ID_PREFIX, inPageOrder, newId, setAttribute, setSentence } from "./elements";
import type { Place, Places } from "./places";
import type { PageSentence } from "./sentences";

// Messages beside their controls.

/** Each list of messages, by the element that it describes. Keeping one spares a screen reader from hearing it again. */
const lists = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

/** Under a group's legend. Otherwise after the last control, and after its label if that holds it or follows a box. */
function insert(list: HTMLElement, place: Place, box: Element | undefined): void {
  const isGroup = box && (place.inputs.length !== 1 || place.inputs[0]!.type === "radio");
  const legend = box?.querySelector(":scope > legend");
  const last = (place.inputs.at(-1) ?? place.members.at(-1)) as HTMLInputElement;
  const label = last.labels?.[0];
  const follows = label && isCheckable(last) && label.parentNode === last.parentNode && inPageOrder(last, label) < 0;
  if (!isGroup) (last.closest("label") ?? (follows ? label : last)).after(list);
  else if (legend) legend.after(list);
  else box.prepend(list);
}

function fill(list: HTMLElement, sentences: readonly PageSentence[]): void {
  while (list.children.length > sentences.length) list.lastElementChild!.remove();
  sentences.forEach((sentence, index) => {
    setSentence(list.children[index] ?? list.appendChild(createElement(list, "li")), sentence);
  });
}

/** Points `element` at our lists, and keeps what the page itself has it point at. */
function describe(element: Element, ids: readonly string[], isInput: boolean): void {
  const before = element.getAttribute("aria-describedby")?.split(/\s+/) ?? [];
  const pages = before.filter((id) => id && !id.startsWith(ID_PREFIX));
  if (!ids.length && pages.length === before.length) return;
  setAttribute(element, "aria-describedby", [...ids, ...pages].join(" "));
  // ARIA has no invalid state for a group.
  if (isInput) setAttribute(element, "aria-invalid", ids.length ? "true" : undefined);
}

/**
 * Shows these sentences and no others, and gives each place's list. What is stale is found on the page rather than
 * remembered, because a row may have been cloned with its errors.
 */
export function showBeside(
  form: HTMLFormElement,
  places: Places,
  sentences: ReadonlyMap<Place, readonly PageSentence[]>,
): Map<Place, HTMLElement> {
  const shown = new Map<Place, HTMLElement>();
  const describing = new Map<Element, string[]>();
  for (const [place, own] of sentences) {
    const box = places.boxOf(place);
    const described = place.inputs.length ? place.inputs : [box ?? place.members[0]!];
    const kept = lists.get(described[0]!);
    const isFree = kept?.isConnected && ![...shown.values()].includes(kept);
    const list = isFree ? kept : Object.assign(createElement(form, "ul", "saywhy-errors"), { id: newId() });
    fill(list, own);
    if (!isFree) {
      lists.set(described[0]!, list);
      // As the page spells it, since `path` has the gaps between rows closed.
      const slot = slotFor(form, pathOfName(place.members[0]!.name).slice(0, place.path.length));
      if (slot) slot.append(list);
      else insert(list, place, box);
    }
    shown.set(place, list);
    for (const element of described) describing.set(element, [...(describing.get(element) ?? []), list.id]);
  }

  const controls = new Set<Element>(controlsOf(form));
  const current = new Set<Element>(shown.values());
  const outside = [...controls].flatMap((control) => lists.get(control) ?? []);
  for (const list of [...form.querySelectorAll(".saywhy-errors"), ...outside]) if (!current.has(list)) list.remove();
  for (const element of new Set([...controls, ...form.querySelectorAll("[aria-describedby]"), ...describing.keys()])) {
    describe(element, describing.get(element) ?? [], element.matches("input, select, textarea"));
  }
  return shown;
}
