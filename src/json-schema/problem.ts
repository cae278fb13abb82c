import type { Schema } from "../engine/types";
import type { Problem } from "../report/problem";
import { unknownKeys } from "../rules/flow";
import { between, integer, min } from "../rules/numbers";
import { literal } from "../schema/choices";
import { array } from "../schema/lists";
import { object } from "../schema/object";
import { number, string } from "../schema/scalars";
import { union } from "../schema/union/union";
import { optional } from "../schema/wrappers";

/** The schema of what `toProblem` gives, to export beside your own. Members that it does not know are allowed. */
export function problemSchema(): Schema<Problem> {
  const error = object(
    {
      path: array(union([string(), number(integer(), min(0))])),
      pointer: string(),
      code: string(),
      params: object({}, unknownKeys("keep")),
      hints: optional(object({}, unknownKeys("keep"))),
      detail: string(),
      message: optional(string()),
      messageId: optional(string()),
      baseCode: optional(string()),
      ownMessage: optional(literal(true)),
      in: optional(string()),
    },
    unknownKeys("keep"),
  );
  const status = number(integer(), between(100, 599));
  return object(
    { type: string(), title: string(), status, version: literal(1), errors: array(error) },
    unknownKeys("keep"),
  );
}
