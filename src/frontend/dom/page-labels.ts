import type { Path } from "../../errors/path";
import { type Control, isCheckable } from "./controls";
import type { Places } from "./places";

// What the page itself calls its fields and options.

const NOT_PART_OF_A_NAME =
  "input, select, textarea, button, script, style, [hidden], [aria-hidden=true], .saywhy-errors, [data-errors-for]";

/** Hints and badges, unless the label has nothing else. */
const ASIDE = "small, .hint, .required, .optional";

function textIn(node: Node, isAside?: (element: Element) => boolean): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeName === "BR") return " ";
  const isLeftOut = (child: Node) =>
    child.nodeType === Node.ELEMENT_NODE &&
    ((child as Element).matches(NOT_PART_OF_A_NAME) || isAside?.(child as Element));
  return [...node.childNodes].map((child) => (isLeftOut(child) ? "" : textIn(child, isAside))).join("");
}

const MARKS = /^[ *＊]+|[ :：*＊]+$/g;
const NEED = /[(（【](?:required|optional|必須|任意)[)）】]/gi;
/** The last dot of "D.O.B." or "No." belongs to its word. */
const FULL_STOP = /(?<= [^ .]{4,})[.!]$|。$/;

/** Without the colon, the star and the like that often follow a label. */
const tidy = (text: string | null | undefined) =>
  text?.replace(NEED, "").replace(/\s+/g, " ").replace(MARKS, "").replace(FULL_STOP, "") || undefined;

const idsIn = (element: Element, attribute: string) => element.getAttribute(attribute)?.split(/\s+/) ?? [];

/** An element's name, from where assistive technology takes it. */
function nameOf(element: Element, label: Element | null | undefined): string | undefined {
  const root = element.getRootNode() as Document | ShadowRoot;
  const referred = idsIn(element, "aria-labelledby").flatMap((id) => root.getElementById?.(id) ?? []);
  const describing = idsIn(element, "aria-describedby").filter(Boolean);
  const isAside = (part: Element) => part.matches(ASIDE) || describing.includes(part.id);
  const nameIn = (parts: readonly Element[]) =>
    tidy(parts.map((part) => textIn(part, isAside)).join(" ")) ?? tidy(parts.map((part) => textIn(part)).join(" "));
  return nameIn(referred) ?? tidy(element.getAttribute("aria-label")) ?? nameIn(label ? [label] : []);
}

function columnOf(control: Control): string | undefined {
  const cell = control.closest("td");
  if (cell?.querySelectorAll("input:not([type=hidden]), select, textarea").length !== 1) return;
  const headings = cell.closest("table")?.rows[0]?.querySelectorAll(":scope > th");
  const isAligned = headings?.length === cell.parentElement!.children.length;
  return isAligned ? tidy(textIn(headings[cell.cellIndex]!)) : undefined;
}

/** What a sighted person takes for the name of a control that has no label. */
function standInName(control: Control): string | undefined {
  const placeholder = control.getAttribute("placeholder") ?? "";
  const isExample = /[\p{Nd}@./…]/u.test(placeholder);
  return columnOf(control) ?? (isExample ? undefined : tidy(placeholder));
}

const nameOfInput = (control: Control) => nameOf(control, (control as HTMLInputElement).labels?.[0]);

/** One of the files of an upload is known by its name, and is in no row. */
function fileNameIn(places: Places, path: Path): string | undefined {
  const [input, another] = places.exactly(path.slice(0, -1))?.inputs ?? [];
  const index = path.at(-1);
  return typeof index === "number" && !another ? (input as HTMLInputElement)?.files?.[index]?.name : undefined;
}

export function labelIn(places: Places, path: Path): string | undefined {
  const place = places.exactly(path);
  if (!place) return fileNameIn(places, path);
  const [input, ...others] = place.inputs;
  const box = places.boxOf(place);
  const ofBox = box && nameOf(box, box.querySelector(":scope > legend"));
  // The label of one radio button names an option, not the field.
  return input && !others.length && input.type !== "radio"
    ? (nameOfInput(input) ?? ofBox ?? standInName(input))
    : ofBox;
}

export function optionLabelIn(places: Places, value: string | number, path: Path): string | undefined {
  for (const input of places.showing(path)?.inputs ?? []) {
    if (isCheckable(input) && input.value === `${value}`) return nameOfInput(input);
    const option = [...((input as HTMLSelectElement).options ?? [])].find((each) => each.value === `${value}`);
    if (option) return tidy(option.label);
  }
}
