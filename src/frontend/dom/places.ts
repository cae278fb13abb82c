import type { Path } from "../../errors/path";
import {
  type Control,
  controlsOf,
  isCheckable,
  isFieldset,
  isVisibleInput,
  isWidget,
  keyOf,
  pathOfName,
} from "./controls";

/** A field, a group, a list or a row, as it stands on the page. */
export interface Place {
  readonly path: Path;
  /** The controls that give its value: one, or several boxes or radio buttons. None for a group. */
  readonly inputs: Control[];
  /** Those, and all that stand for it or for something within it, in the order of the page. */
  readonly members: Control[];
}

/** Where each path is in a form, at one moment. */
export interface Places {
  readonly pathOf: ReadonlyMap<Control, Path>;
  exactly(path: Path): Place | undefined;
  /** Also for a part of one control's value, such as the second file of an upload. */
  showing(path: Path): Place | undefined;
  /** The fieldset that stands for this place and for nothing else. */
  boxOf(place: Place): Element | undefined;
}

const givesOneValue = (control: Control) =>
  isVisibleInput(control) && !isCheckable(control) && control.type !== "select-multiple" && control.type !== "file";

/** Text inputs that share a name are the items of a list. */
function pathsOf(controls: readonly Control[], pathOf: (name: string) => Path): Map<Control, Path> {
  const sharing = new Map<string, Control[]>();
  for (const control of controls.filter(givesOneValue)) {
    if (!control.matches(":disabled")) sharing.set(control.name, [...(sharing.get(control.name) ?? []), control]);
  }
  return new Map(
    controls.map((control) => {
      const items = sharing.get(control.name) ?? [];
      const isItem = items.includes(control) && (items.length > 1 || control.name.endsWith("[]"));
      return [control, isItem ? [...pathOf(control.name), items.indexOf(control)] : pathOf(control.name)];
    }),
  );
}

const GROUP = "fieldset, [role=group], [role=radiogroup]";

export function placesIn(form: HTMLFormElement, pathOfControl = pathOfName): Places {
  const shown = controlsOf(form).filter(
    (control) => isVisibleInput(control) || isFieldset(control) || isWidget(control),
  );
  const pathOf = pathsOf(shown, pathOfControl);
  const byKey = new Map<string, Place>();
  for (const [control, whole] of pathOf) {
    for (let length = 1; length <= whole.length; length++) {
      const path = whole.slice(0, length);
      const place = byKey.get(keyOf(path)) ?? { path, inputs: [], members: [] };
      byKey.set(keyOf(path), place);
      place.members.push(control);
      if (length === whole.length && !isFieldset(control)) place.inputs.push(control);
    }
  }
  const exactly = (path: Path) => byKey.get(keyOf(path));

  function showing(path: Path): Place | undefined {
    const holder = path.map((_, depth) => exactly(path.slice(0, depth))).find((place) => place?.inputs.length);
    return exactly(path) ?? holder;
  }

  function boxOf({ path, inputs, members }: Place): Element | undefined {
    const named = members.find((member) => isFieldset(member) && pathOf.get(member)!.length === path.length);
    if (named || inputs.some((input) => !isCheckable(input))) return named;
    const boxes: Element[] = [];
    for (let box = members[0]!.closest(GROUP); box; box = box.parentElement?.closest(GROUP) ?? null) {
      if (shown.some((control) => box.contains(control) && !members.includes(control))) break;
      if (members.every((member) => box.contains(member))) boxes.push(box);
    }
    // A list of one row, and that row, hold the same controls. The outer place takes the outer fieldset.
    const outer = path.filter((_, depth) => exactly(path.slice(0, depth))?.members.length === members.length);
    return boxes.at(-1 - outer.length) ?? (inputs.length > 1 ? boxes[0] : undefined);
  }
  return { pathOf, exactly, showing, boxOf };
}
