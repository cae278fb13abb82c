import type { Part } from "../../draft";
import { labelOf } from "../../steps/field";
import { ofKind } from "../../values/kinds";

/** For a param that names a field beside this one. */
export const otherFields: Part = {
  value(param, _, draft) {
    const key = ofKind(param, "field");
    if (key === undefined) return;
    draft.used.add("field");
    return labelOf(draft, [...draft.path.slice(0, -1), key]);
  },
};
