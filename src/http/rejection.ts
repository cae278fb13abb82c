import type { ErrorTree } from "../errors/tree";
import { isValidationError } from "../report/validation-error";
import { PARTS, type Part, type RequestSchemas } from "./parts";
import { UNREADABLE_STATUS } from "./unreadable";

/** Why a request is turned down. */
export interface Rejection {
  readonly parts: Partial<Record<Part, ErrorTree>>;
  /** Set when a part could not be read at all. */
  readonly status?: number | undefined;
}

export function rejectionOf(parts: Rejection["parts"]): Rejection {
  const codes = Object.values(parts).flatMap((tree) => tree.errors.map(({ code }) => code));
  return { parts, status: Object.entries(UNREADABLE_STATUS).find(([code]) => codes.includes(code))?.[1] };
}

/** The rejection that a handler's own check stands for. Its paths are taken to be in the route's first part. */
export function rejectionOfCheck(error: unknown, schemas: RequestSchemas = {}): Rejection | undefined {
  if (isValidationError(error)) return { parts: { [PARTS.find((part) => schemas[part]) ?? "body"]: error.errors } };
}
