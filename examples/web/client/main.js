import { isEmpty, merge, without } from "saywhy";
import { validateForm } from "saywhy/input";
import Order from "../schema.js";
import { lookUp, placeOrder } from "./api.js";
import { byId } from "./dom.js";
import { offerLanguages } from "./language-picker.js";
import { addRow, allRows, removeRow } from "./rows.js";
import { fillWithMistakes } from "./sample.js";
import { showErrors } from "./show-errors.js";
import { showPanel } from "./show-panel.js";
import { showText } from "./show-text.js";
import { refreshed, withoutRow } from "./trees.js";

const form = document.querySelector("form");

// The errors are kept as codes. They become sentences only in `show`, so a new language needs no validation.
let clientErrors = merge();
let serverErrors = merge();
let reader;
let thanked;
/** While the server is being asked: the edits made since, which its answer has to catch up with. */
let lateEdits;

function show() {
  const errors = merge(clientErrors, serverErrors);
  showErrors(errors, reader);
  showPanel(errors, reader);
  byId("thanks").textContent = thanked ? reader.text("thanks", { name: thanked }) : "";
}

const validate = () => validateForm(Order, new FormData(form), { locale: reader.translator.formatLocale });

/** `edit` does to a tree what the reader did to the form. */
function afterEdit(edit) {
  clientErrors = refreshed(edit(clientErrors), validate().errors ?? merge());
  serverErrors = edit(serverErrors);
  lateEdits?.push(edit);
  thanked = undefined;
  show();
}

async function submit() {
  const result = validate();
  const edits = (lateEdits = []);
  clientErrors = result.errors ?? merge();
  serverErrors = merge();
  thanked = undefined;
  show();
  if (!result.ok) byId("summary").focus();

  const { locale } = reader.translator;
  form.ariaBusy = "true";
  const answer = await (result.ok
    ? placeOrder(result.value, locale)
    : lookUp(new FormData(form), clientErrors, locale));
  if (edits !== lateEdits) return;
  form.ariaBusy = lateEdits = null;
  serverErrors = edits.reduce((tree, edit) => edit(tree), answer);
  if (result.ok && isEmpty(answer)) thanked = result.value.name;
  show();
  if (result.ok && !edits.length && !isEmpty(answer)) byId("summary").focus();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  // A double click must not order twice.
  if (!lateEdits || lateEdits.length) submit();
});

form.addEventListener("input", ({ target: { name } }) => afterEdit((tree) => without(tree, name)));

byId("add").addEventListener("click", () => {
  const row = addRow();
  showText(reader);
  afterEdit((tree) => tree);
  row.querySelector("select").focus();
});

byId("rows").addEventListener("click", ({ target }) => {
  const row = target.closest(".remove")?.closest(".row");
  if (!row) return;
  const index = allRows().indexOf(row);
  (row.nextElementSibling?.querySelector("select") ?? byId("add")).focus();
  removeRow(row);
  showText(reader);
  afterEdit((tree) => withoutRow(tree, "items", index));
});

byId("sample").addEventListener("click", () => {
  fillWithMistakes();
  showText(reader);
  submit();
});

addRow();
await offerLanguages((chosen) => {
  reader = chosen;
  showText(reader);
  show();
});
byId("page").hidden = false;
