import { codesOf } from "../support/issues.js";

/** `{ value }` for a valid result, else its codes by field name. */
export const outcome = (result) => (result.ok ? { value: result.value } : codesOf(result));
