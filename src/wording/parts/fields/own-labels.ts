import { firstOf, type Part } from "../../draft";
import { isName, labelIdGroups } from "../../labels";
import { readLabel } from "../../steps/field";
import { positionVariable } from "./path-variables";

/** The app's `field-…` labels: language by language, the one that names the most keys. */
export const ownLabels: Part = {
  label(draft, path) {
    const groups = labelIdGroups(path.filter(isName), draft.audience.scope);
    return firstOf(draft.audience.voices, (voice) =>
      firstOf(groups, (ids, index) =>
        firstOf(ids, (id) => readLabel(draft, voice, id, groups.length - index, positionVariable(path, voice))),
      ),
    );
  },
};
