import type { PageSentence } from "./sentences";

/** Sets an attribute, or removes it when there is no value. An unchanged one is left alone. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function createElement(near: Element, name: string, className?: string): HTMLElement {
  const element = near.ownerDocument.createElement(name);
  setAttribute(element, "class", className);
  return element;
}

/** Text only ever becomes a text node, so it is never read as markup. */
export function setSentence(element: Element, { text, lang, dir }: PageSentence): void {
  if (element.textContent !== text) element.textContent = text;
  setAttribute(element, "lang", lang);
  setAttribute(element, "dir", dir);
}

let lastId = 0;
export const ID_PREFIX = "saywhy-";
export const newId = () => `${ID_PREFIX}${++lastId}`;

/** Whether `a` comes before `b` on the page, as a comparison for `sort`. */
export const inPageOrder = (a: Element, b: Element) =>
  a === b ? 0 : a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
