import type { Code } from "../errors/codes";
import { type Issue, issue, ownMessage, reword } from "../errors/issue";
import { isOriginally } from "../errors/original-code";
import { getOwn } from "../errors/own";
import { hasOwnWords } from "../rules/own-words";
import type { Control as Kind } from "../schema/control";

// A schema knows that a country is text. Only the page knows that it is chosen, and not typed.

/** What is asked of an input, a select, or whatever a form library holds in their place. */
export type Input = Partial<Pick<HTMLInputElement, "type" | "multiple" | "checked" | "value">>;

const KINDS: Readonly<Record<string, Kind>> = {
  "select-one": "choice",
  radio: "choice",
  "select-multiple": "choices",
  date: "date",
  "datetime-local": "date",
  month: "date",
  week: "date",
  time: "time",
};

function kindOf(inputs: readonly Input[], { code, hints }: Issue): Kind | undefined {
  const { type = "", multiple } = inputs[0] ?? {};
  if (type === "file") return multiple ? "files" : "file";
  if (type !== "checkbox") return getOwn(KINDS, type);
  return inputs.length > 1 || hints?.control === "list" || code.endsWith("-items") ? "choices" : undefined;
}

const ASKING: readonly Code[] = [
  "required",
  "required-if",
  "required-unless",
  "required-with",
  "required-with-all",
  "required-without",
  "required-without-all",
  "min-items",
  "max-items",
];

/** These say how to write a value, which is no help with a control that writes it itself. */
const SPELLING: readonly Code[] = [
  "min-length",
  "length",
  "length-between",
  "pattern",
  "digits",
  "numeric",
  "uuid",
  "ulid",
  "time-zone",
  "iso-date",
  "iso-date-time",
  "time-of-day",
  "date-format",
];

/** A code such as `zod-cuid2` was given by an importer, and is no wish of the author's. */
const isAuthors = (found: Issue) =>
  /^(?:zod|valibot|arktype|yup|joi|ajv)-/.test(found.code) ? ownMessage(found) !== undefined : hasOwnWords(found);

/** The issue as it is to be worded at this control. The errors that the app is given stay as they are. */
export function fitted(found: Issue, inputs: readonly Input[] = []): Issue {
  const control = kindOf(inputs, found);
  if (!control) return found;
  if (isOriginally(found, ...ASKING)) {
    // Radio buttons for a boolean are still "yes or no".
    return found.hints?.control === "yes-no" ? found : reword(found, { hints: { control } });
  }
  const isEmpty = inputs.every(({ type, checked, value }) =>
    type === "radio" || type === "checkbox" ? !checked : !value,
  );
  const isMissing = isEmpty && isOriginally(found, ...SPELLING) && !isAuthors(found);
  return isMissing ? issue("required", {}, { hints: { control } }) : found;
}
