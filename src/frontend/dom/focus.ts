import { isFieldset } from "./controls";
import { ID_PREFIX } from "./elements";
import type { Place } from "./places";

/** Where someone starts to mend a place. In an empty list that is the button which adds a row. */
export function startOf({ members }: Place): HTMLElement {
  const inputs = members.filter((member) => !isFieldset(member) && !member.matches(":disabled")) as HTMLInputElement[];
  const [first] = inputs;
  const chosen = first?.type === "radio" && inputs.find(({ name, checked }) => checked && name === first.name);
  return chosen || (first ?? members[0]!.querySelector("button") ?? members[0]!);
}

/** A control that a widget or a styled label stands in for cannot take the focus, so its messages do. */
function reachable(element: HTMLElement): HTMLElement {
  if (element.getClientRects().length) return element;
  const [id = ""] = element.getAttribute("aria-describedby")?.split(" ") ?? [];
  const list = id.startsWith(ID_PREFIX) && (element.getRootNode() as Document).getElementById?.(id);
  return list ? Object.assign(list, { tabIndex: -1 }) : element;
}

/** Moves the focus, with the label and the messages in view too, which following a link would not ensure. */
export function goTo(element: HTMLElement): void {
  let folded = element.closest("details");
  for (; folded; folded = folded.parentElement?.closest("details") ?? null) folded.open = true;
  const target = reachable(element);
  target.scrollIntoView({ block: "center" });
  target.focus({ preventScroll: true });
}
