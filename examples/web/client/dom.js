export const byId = (id) => document.getElementById(id);

/** Makes an element. A string among its children becomes a text node, so it is never read as markup. */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(target, name, value) {
  if (value) target.setAttribute(name, value);
  else target.removeAttribute(name);
}
