import type { AnySchema } from "../../engine/types";
import { isIndex, type Path } from "../../errors/path";
import { stepsOf } from "../../input/forms/field-names";
import { layersOf, schemasBelow } from "../../schema/places";

/** A named element of a form. A named fieldset sends nothing, and stands for a group or a list. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLFieldSetElement;

export const isFieldset = (element: Element): element is HTMLFieldSetElement => element.localName === "fieldset";

export const isCheckable = (control: Control): control is HTMLInputElement =>
  control.type === "checkbox" || control.type === "radio";

/** Whether a person can see it and put a value in it. */
export const isVisibleInput = (control: Control) =>
  !/^(hidden|submit|button|reset|image|output|fieldset)$/.test(control.type);

export function controlsOf(form: HTMLFormElement): Control[] {
  // A control named "elements" would hide the form's own member.
  const elements: HTMLFormControlsCollection = Reflect.get(HTMLFormElement.prototype, "elements", form);
  return ([...elements] as Control[]).filter(({ name }) => name);
}

/** The path that a name spells, with digits as indexes. */
export const pathOfName = (name: string): Path =>
  stepsOf(name)
    .filter((step) => step !== "")
    .map((step) => (isIndex(+step) && `${+step}` === step ? +step : step));

/** The same text for the same place. A page cannot tell the key `"0"` from the index `0`. */
export const keyOf = (path: Path) => JSON.stringify(path.map(String));

/** The element that the page has set aside for the messages of a path, which is as the page spells it. */
export function slotFor(form: HTMLFormElement, path: Path): HTMLElement | undefined {
  const slots = [...form.querySelectorAll<HTMLElement>("[data-errors-for]")];
  return slots.find(({ dataset }) => keyOf(pathOfName(dataset.errorsFor!)) === keyOf(path));
}

/** A hidden input that holds the value of a widget, such as a date picker. Its slot says where on the page that is. */
export const isWidget = (control: Control) =>
  control.type === "hidden" &&
  !!control.form &&
  !!slotFor(control.form, pathOfName(control.name)) &&
  !controlsOf(control.form).some((other) => other.name === control.name && isVisibleInput(other));

export const schemasAt = (schema: AnySchema, path: Path) => layersOf(path.reduce(schemasBelow, [schema]));

/**
 * Gives the path of each name, with the gaps that removed rows leave closed. So rows count as a person
 * counts them, and as they are in the valid value. Only the schema knows a row's number from a record's key.
 */
export function numberingRows(controls: readonly Control[], schema: AnySchema): (name: string) => Path {
  const indexes = new Map<string, Set<number>>();
  for (const { name } of controls) {
    pathOfName(name).forEach((step, depth, path) => {
      if (typeof step !== "number") return;
      const list = path.slice(0, depth);
      const known = indexes.get(keyOf(list));
      if (known) known.add(step);
      else if (schemasAt(schema, list).some(({ kind }) => kind === "array" || kind === "set")) {
        indexes.set(keyOf(list), new Set([step]));
      }
    });
  }
  const sorted = new Map([...indexes].map(([list, rows]) => [list, [...rows].sort((a, b) => a - b)]));
  return (name) =>
    pathOfName(name).map((step, depth, path) => {
      const row = typeof step === "number" ? sorted.get(keyOf(path.slice(0, depth)))?.indexOf(step) : undefined;
      return row === undefined || row < 0 ? step : row;
    });
}
