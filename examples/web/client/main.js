import { attachForm } from "saywhy/dom";
import Order from "../schema.js";
import { lookUp, post } from "./api.js";
import { byId } from "./dom.js";
import { readerOf } from "./language.js";
import { offerLanguages } from "./language-picker.js";
import { addRow, removeRow } from "./rows.js";
import { fillWithMistakes } from "./sample.js";
import { showPanel } from "./show-panel.js";
import { showText } from "./show-text.js";

const form = document.querySelector("form");
let reader = readerOf("en");

const attached = attachForm(form, Order, {
  translator: reader.translator,
  summary: byId("summary"),
  async onSubmit(order) {
    const reply = await post("/api/orders", order, reader.translator.locale);
    if (reply.ok) byId("thanks").textContent = reader.text("thanks", { name: order.name });
    return reply;
  },
  onInvalid: (errors, formData) => lookUp(formData, errors, reader.translator.locale),
  onShow: (errors) => showPanel(errors, reader),
});

for (const type of ["input", "submit"]) form.addEventListener(type, () => byId("thanks").replaceChildren());

byId("add").addEventListener("click", () => {
  addRow().querySelector("select").focus();
  showText(reader);
});

byId("rows").addEventListener("click", ({ target }) => {
  const row = target.closest(".remove")?.closest(".row");
  if (!row) return;
  (row.nextElementSibling?.querySelector("select") ?? byId("add")).focus();
  removeRow(row);
  showText(reader);
});

byId("sample").addEventListener("click", () => {
  fillWithMistakes();
  showText(reader);
  form.requestSubmit();
});

addRow();
await offerLanguages((chosen) => {
  reader = chosen;
  showText(reader);
  attached.setTranslator(reader.translator);
});
byId("page").hidden = false;
