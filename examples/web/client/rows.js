import { formatPath } from "saywhy";
import { TEAS } from "../schema.js";
import { byId, element } from "./dom.js";

export const allRows = () => [...byId("rows").children];

/** A control's name is the path of its value: `items.1.quantity`. */
function numberRows() {
  allRows().forEach((row, index) => {
    for (const control of row.querySelectorAll("[data-key]")) {
      const label = control.parentElement.querySelector("label");
      control.id = control.name = label.htmlFor = formatPath(["items", index, control.dataset.key]);
    }
  });
}

export function addRow() {
  const row = document.importNode(byId("row").content.firstElementChild, true);
  for (const tea of TEAS) {
    const option = element("option", { value: tea });
    option.dataset.text = `option-${tea}`;
    row.querySelector("select").append(option);
  }
  byId("rows").append(row);
  numberRows();
  return row;
}

export function removeRow(row) {
  row.remove();
  numberRows();
}
