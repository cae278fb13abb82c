export const byId = (id) => document.getElementById(id);

/** Makes an element. A string among its children becomes a text node, so it is never read as markup. */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}
