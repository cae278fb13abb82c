import { format, type Part } from "../../draft";
import { findLabel, labelOf } from "../../steps/field";
import { positionVariable } from "./path-variables";

/** `$label-gender`, and `$label-<attribute>` for a case form, which is the plain label where it has none. */
export const labelForms: Part = {
  ofPath(name, draft) {
    const attribute = /^label-(.+)/.exec(name)?.[1];
    if (!attribute) return;
    const { path, used } = draft;
    const isGender = attribute === "gender";
    // A case form names the field as well as the label does; a gender does not.
    used.add(isGender ? "field" : "label");
    const from = findLabel(draft, path)?.from;
    const form = from && format(draft, ...from, attribute, positionVariable(path, from[0]));
    return form ?? (isGender ? "other" : labelOf(draft, path));
  },
};
