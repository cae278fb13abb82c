import { type ErrorTree, treeOf } from "../errors/tree";
import { entries } from "../errors/walk";
import { formatText } from "./text";

const ERRORS_IN_MESSAGE = 10;

function summarize(errors: ErrorTree): string {
  const all = entries(errors);
  const first = treeOf(all.slice(0, ERRORS_IN_MESSAGE));
  const more = all.length - ERRORS_IN_MESSAGE;
  return formatText(first, undefined, { oneLine: true }) + (more > 0 ? `; and ${more} more` : "");
}

/** Thrown by `parse`. Throw one from a handler's own check to get the same localized reply. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  readonly errors: ErrorTree;

  constructor(errors: ErrorTree) {
    super(summarize(errors));
    this.errors = errors;
  }
}

/** Unlike `instanceof`, this also knows an error from the other build when both ESM and CJS are loaded. */
export const isValidationError = (error: unknown): error is ValidationError =>
  error instanceof Error &&
  error.name === "ValidationError" &&
  Array.isArray((error as Partial<ValidationError>).errors?.errors);
