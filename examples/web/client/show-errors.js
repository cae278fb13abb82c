import { entries, formatPath } from "saywhy";
import { byId, element, setAttribute } from "./dom.js";

/** Every place that can have errors, in the order of the page: the controls, and the list itself. */
const places = () => [...document.querySelectorAll("form [name], #items")];

function showBeside(place, issues, reader) {
  const isList = place.matches("fieldset");
  const hint = byId(`${place.id}-hint`);
  const list = issues.length ? element("ul", { id: `${place.id}-errors`, className: "errors" }) : undefined;
  if (list) {
    list.append(...issues.map(([path, issue]) => element("li", reader.sentence(issue, path))));
    if (isList) place.querySelector("legend").after(list);
    else place.parentElement.insertBefore(list, hint);
  }
  setAttribute(place, "aria-describedby", [list?.id, hint?.id].filter(Boolean).join(" "));
  // ARIA has no invalid state for a group.
  if (!isList) setAttribute(place, "aria-invalid", list && "true");
}

function summaryItem([path, issue], reader) {
  const sentence = reader.sentence(issue, path, { labelled: true });
  const place = byId(formatPath(path));
  if (!place) return element("li", {}, element("span", sentence));
  const link = element("a", { ...sentence, href: `#${place.id}` });
  link.addEventListener("click", (event) => {
    event.preventDefault();
    // The label and the message come into view too, which following the link would not ensure.
    (place.closest(".field") ?? place).scrollIntoView({ block: "center" });
    (place.querySelector("select, button") ?? place).focus({ preventScroll: true });
  });
  return element("li", {}, link);
}

function showSummary(found, reader) {
  const summary = byId("summary");
  const focused = summary.querySelector("a:focus")?.hash;
  summary.hidden = found.length === 0;
  byId("summary-title").textContent = reader.text("summary", { count: found.length });
  summary.querySelector("ul").replaceChildren(...found.map((entry) => summaryItem(entry, reader)));
  // The server's errors can arrive while the reader is going through the links.
  if (focused) summary.querySelector(`a[href="${focused}"]`)?.focus();
}

/** Shows each error beside its field and in the summary. One that has no field is in the summary only, first. */
export function showErrors(tree, reader) {
  const order = places();
  const rank = ([path]) => order.indexOf(byId(formatPath(path)));
  const found = entries(tree).sort((a, b) => rank(a) - rank(b));
  for (const old of document.querySelectorAll(".errors")) old.remove();
  order.forEach((place, index) => {
    const own = found.filter((entry) => rank(entry) === index);
    showBeside(place, own, reader);
  });
  showSummary(found, reader);
}
