import { originalCode } from "../../../errors/original-code";
import type { Part } from "../../draft";
import { rowName } from "./places";

/** For `unique-row`: the hint `row` is the earlier row's name, where the list names its rows. */
export const earlierRows: Part = {
  hints(draft) {
    const { first } = draft.facts;
    if (originalCode(draft.issue) !== "unique-row" || typeof first !== "number") return;
    draft.used.add("field");
    const at = draft.path.map((step) => typeof step).lastIndexOf("number");
    const row = at >= 0 && rowName(draft, [...draft.path.slice(0, at), first - 1]);
    return row ? { row } : undefined;
  },
};
