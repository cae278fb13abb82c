import { allRows } from "./rows.js";

/** Words everything on the page that is not an error. An element's other `data-` attributes are its variables. */
export function showText({ page, text }) {
  Object.assign(document.documentElement, { lang: page.locale, dir: page.dir });
  for (const each of document.querySelectorAll("[data-text]")) {
    each.textContent = text(each.dataset.text, { ...each.dataset });
  }
  for (const each of document.querySelectorAll("[data-label]")) each.textContent = page.label([each.dataset.label]);
  allRows().forEach((row, index) => {
    const position = index + 1;
    row.ariaLabel = text("row", { position });
    const remove = row.querySelector(".remove");
    remove.ariaLabel = remove.title = text("remove", { position });
  });
}
