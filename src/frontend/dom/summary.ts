import { createElement, newId, setAttribute, setSentence } from "./elements";
import { goTo } from "./focus";
import type { PageSentence } from "./sentences";

export interface SummaryItem {
  readonly sentence: PageSentence;
  /** The control that it leads to, and the id that its link shows. */
  readonly link?: { readonly to: HTMLElement; readonly id: string } | undefined;
}

const ownSummaries = /* @__PURE__ */ new WeakMap<HTMLFormElement, HTMLElement>();
const targets = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

/** The summary of a page that brings none: at the top of the form, under a heading, while it has items. */
export function ownSummary(form: HTMLFormElement, title: PageSentence | undefined): HTMLElement | undefined {
  let summary = ownSummaries.get(form);
  if (!title) return void summary?.remove();
  if (!summary) {
    summary = createElement(form, "div", "saywhy-summary");
    const heading = summary.appendChild(Object.assign(createElement(form, "h2"), { id: newId() }));
    setAttribute(summary, "role", "group");
    setAttribute(summary, "aria-labelledby", heading.id);
    ownSummaries.set(form, summary);
  }
  setSentence(summary.firstElementChild!, title);
  if (!summary.isConnected) form.prepend(summary);
  return summary;
}

function itemFor(list: Element, { sentence, link }: SummaryItem): HTMLElement {
  const item = createElement(list, "li");
  const text = item.appendChild(createElement(list, link ? "a" : "span"));
  setSentence(text, sentence);
  if (!link) return item;
  setAttribute(text, "href", `#${link.id}`);
  targets.set(text, link.to);
  text.addEventListener("click", (event) => {
    event.preventDefault();
    goTo(link.to);
  });
  return item;
}

const targetIn = (item: Element) => targets.get(item.firstElementChild ?? item);

export function fillSummary(summary: HTMLElement, items: readonly SummaryItem[]): void {
  summary.hidden = items.length === 0;
  if (!summary.hasAttribute("tabindex")) summary.tabIndex = -1;
  const list = summary.querySelector("ul, ol") ?? summary.appendChild(createElement(summary, "ul"));
  const [before, after] = [[...list.children], items.map((item) => itemFor(list, item))];
  const isSame = (item: Element, index: number) =>
    item.isEqualNode(before[index]!) && targetIn(item) === targetIn(before[index]!);
  if (before.length === after.length && after.every(isSame)) return;
  // A server's errors can arrive while someone is going through the links.
  const focused = before.find((item) => item.matches(":focus-within"));
  list.replaceChildren(...after);
  if (focused) (after.find((item) => targetIn(item) === targetIn(focused))?.querySelector("a") ?? summary).focus();
}
