import { isRightToLeft, type Tag } from "../../wording/tags";
import type { Case } from "./cases";
import { describeParams, noteOn, type Rendered } from "./render";

export interface Row {
  readonly shown: Case;
  /** One for each language. */
  readonly cells: readonly Rendered[];
}

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE = `:root { color-scheme: light dark; font: 16px/1.45 system-ui, sans-serif; }
body { margin: 1.5rem; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .35rem .75rem; text-align: start; vertical-align: top; }
td { min-width: 14rem; white-space: pre-line; }
thead th { position: sticky; top: 0; background: Canvas; box-shadow: 0 2px 0 GrayText; }
tbody { border-top: 1px solid #8886; }
tbody th { font: .8rem/1.8 ui-monospace, monospace; width: 20rem; }
tbody tr:hover { background: #8882; }
td.problem { background: #f442; }
td small { display: block; font-style: italic; }`;

const direction = (tag: Tag) => (isRightToLeft(tag) ? "rtl" : "ltr");

function cell(rendered: Rendered, tag: Tag): string {
  const note = noteOn(rendered);
  const remark = note ? `<small lang="en" dir="ltr">${escapeHtml(note)}</small>` : "";
  const attributes = `lang="${tag.text}" dir="${direction(tag)}"${note ? ' class="problem"' : ""}`;
  return `<td ${attributes}>${escapeHtml(rendered.text)}${remark}</td>`;
}

function row({ shown, cells }: Row, index: number, tags: readonly Tag[]): string {
  const name = `${index ? "" : shown.id}${shown.attribute ? `.${shown.attribute}` : ""}`;
  const head = `<th scope="row"><b>${escapeHtml(name)}</b> ${escapeHtml(describeParams(shown))}</th>`;
  return `<tr>${head}${cells.map((each, column) => cell(each, tags[column]!)).join("")}</tr>`;
}

/** A page without scripts or links, with a column for each language and a group of rows for each message. */
export function toHtml(tags: readonly Tag[], groups: readonly (readonly Row[])[]): string {
  const names = new Intl.DisplayNames("en", { type: "language" });
  const heads = tags.map(({ text }) => `<th scope="col">${escapeHtml(names.of(text) ?? "")} <code>${text}</code></th>`);
  const title = `Messages in ${tags.map(({ text }) => text).join(", ")}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p>Each row is a message with sample values. ‹Marks like these› stand for the name of a field, or for a value.</p>
<table>
<thead><tr><th scope="col">Message</th>${heads.join("")}</tr></thead>
${groups.map((rows) => `<tbody>${rows.map((each, index) => row(each, index, tags)).join("\n")}</tbody>`).join("\n")}
</table>
</html>`;
}
