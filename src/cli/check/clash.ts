import * as ftl from "@fluent/syntax";
import type { Report } from "../../build/catalog/finding";
import { builtIn, type Language } from "../../build/catalog/language";
import { samplesOf } from "../../build/catalog/samples";
import { type Entry, idOf, nodesOf } from "../../build/catalog/syntax";

/** As short as a caption, these still say what is wrong. */
const TERSE = ["required", "invalid", "problem-title"];

const textOf = (entry: Entry | undefined) =>
  nodesOf(entry?.value, ftl.TextElement)
    .map(({ value }) => value)
    .join("");

/** Warns of a caption of the app, such as `email = E-Mail`, that would be shown as the error of that code. */
export function checkClash(entry: Entry, { inherited }: Language, report: Report): void {
  const id = idOf(entry);
  if (!samplesOf(id) || TERSE.includes(id) || nodesOf(entry.value, ftl.Placeable).length) return;
  const text = textOf(entry);
  // Not every script ends its sentences with a mark, so length has to tell too.
  const sentence = textOf(inherited.get(id));
  const isShort = sentence ? text.length < sentence.length / 2 : /\s/.test(textOf(builtIn.get(id))) && text.length < 12;
  if (text.length < 2 || !isShort || text.split(" ").length > 3 || /\p{Sentence_Terminal}$/u.test(text)) return;
  const message = `"${text}" replaces the error message ${id}; if it is the app's own, give saywhy's ids a --prefix`;
  report(entry, "id-clash", message, "new-warning");
}
