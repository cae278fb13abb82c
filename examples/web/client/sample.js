import { byId } from "./dom.js";
import { addRow } from "./rows.js";

const MISTAKES = {
  name: "Ada",
  email: "taken@example.com",
  password: "oolong4",
  confirmation: "oolong",
  "items.0.tea": "sencha",
  "items.0.quantity": "22",
  "items.1.tea": "rooibos",
  "items.1.quantity": "0",
  delivery: "2020-02-02",
  voucher: "WELCOME",
};

/** Fills the form with one mistake of each kind: of a field, across fields, of the list, of a row, and the server's. */
export function fillWithMistakes() {
  byId("rows").replaceChildren();
  addRow();
  addRow();
  for (const [name, value] of Object.entries(MISTAKES)) byId(name).value = value;
  byId("terms").checked = true;
}
