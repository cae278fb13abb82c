import type { AnySchema } from "../../engine/types";
import type { Code } from "../../errors/codes";
import { issue } from "../../errors/issue";
import { unreachable } from "../../errors/mistake";
import { originalCode } from "../../errors/original-code";
import type { Params } from "../../errors/param";
import { inspect } from "../../schema/inspect";
import { plainStandIns } from "../../wording/parts/plain-speech";
import { standInsFor } from "../../wording/parts/stand-ins";
import { codesOfCustom, issuesOf, rulesIn, schemasIn } from "./demands";
import { SAMPLES } from "./samples";

/** What schemas can report, under `validate` and `validateForm`. */
export interface Raised {
  readonly codes: ReadonlySet<string>;
  /** The messages that word them: the codes, message ids, and those that stand in, as `accepted` for `equals(true)`. */
  readonly messageIds: ReadonlySet<string>;
  /** A function of the user's makes issues whose codes it has not declared. */
  readonly isOpen: boolean;
}

const OF_ANY_SCHEMA: readonly Code[] = ["invalid", "required", "type", "too-many-errors", "too-deep"];
const ALL = Object.keys(SAMPLES) as Code[];

/** The codes that a schema gives by itself, whatever its rules and its children are. */
function codesOfKind(schema: AnySchema): readonly Code[] {
  const known = inspect(schema);
  switch (known.kind) {
    case "number":
    case "bigint":
      return ["number-format", "inexact-number"];
    case "date":
      return ["date-format"];
    case "literal":
    case "one-of":
    case "union":
    case "variant":
      return ["one-of"];
    case "object":
      return ["unknown-key", "repeated", "unusable-name"];
    case "tuple":
      return ["max-items", "item-count", "unusable-name"];
    case "array":
    case "set":
    case "record":
    case "map":
      return ["repeated", "unusable-name"];
    case "adopted":
      return ALL;
    case "string":
    case "boolean":
    case "file":
    case "unknown":
    case "instance":
    case "optional":
    case "nullable":
    case "transform":
    case "checked":
    case "lazy":
    case "form":
      return [];
    default:
      return unreachable(known);
  }
}

/** The issues whose params decide which message words them: one choice among several may be all that is left. */
function choicesOf(schema: AnySchema) {
  const known = inspect(schema);
  if (known.kind !== "literal" && known.kind !== "one-of") return [];
  return [known.options, ...known.options.map((option) => [option])].map((options) => issue("one-of", { options }));
}

const standInIds = (code: string, params: Params) =>
  [...standInsFor(code, params), ...(plainStandIns(code, params) ?? [])].map(([id]) => id);

/** The built-in messages that only stand in for a code's own. */
const ONLY_STANDING_IN = ["forbidden-spaces"];

export function raisedBy(roots: readonly AnySchema[]): Raised {
  const [schemas, rules] = [schemasIn(roots), rulesIn(roots)];
  const issues = [...rules.flatMap(issuesOf), ...schemas.flatMap(choicesOf)];
  const codes = new Set<string>([
    ...OF_ANY_SCHEMA,
    ...schemas.flatMap(codesOfKind),
    ...(rules.some(({ reads }) => reads === "day" || reads === "instant" || reads === "moment") ? ["date-format"] : []),
    ...issues.map(({ code }) => code),
  ]);
  const messageIds = new Set([
    ...codes,
    ...issues.flatMap((each) => [each.messageId ?? [], originalCode(each)].flat()),
    ...issues.flatMap((each) => standInIds(originalCode(each), each.params)),
    ...(schemas.some(({ kind }) => kind === "adopted") ? ONLY_STANDING_IN : []),
  ]);
  const isOpen =
    rules.some((rule) => rule.role === "custom" && !codesOfCustom(rule).length) ||
    schemas.some((schema) => "canFail" in schema && schema.canFail);
  return { codes, messageIds, isOpen };
}
