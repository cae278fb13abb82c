import { languages } from "example:languages";
import { byId, element } from "./dom.js";
import { loadLanguage, readerOf } from "./language.js";

/** Offers every language, and calls `onChange` with a reader for the first and for each one chosen later. */
export async function offerLanguages(onChange) {
  const picker = byId("language");
  const byName = ([, a], [, b]) => a.name.localeCompare(b.name, "en");
  for (const [tag, { name }] of Object.entries(languages).sort(byName)) {
    picker.append(element("option", { value: tag, lang: tag }, name));
  }

  let current = "en";
  async function choose() {
    const tag = picker.value;
    const failed = await loadLanguage(tag).then(
      () => false,
      () => true,
    );
    // A slow download must not undo a later choice.
    if (picker.value !== tag) return;
    picker.value = current = failed ? current : tag;
    const reader = readerOf(current);
    byId("language-status").textContent = failed ? reader.text("language-failed") : "";
    onChange(reader);
  }

  picker.addEventListener("change", async () => {
    await choose();
    history.replaceState(null, "", `?lang=${current}`);
  });
  picker.value = document.documentElement.dataset.wanted;
  await choose();
}
