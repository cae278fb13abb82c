import { demand } from "../../errors/mistake";
import type { Path } from "../../errors/path";
import type { ErrorTree } from "../../errors/tree";
import { fieldParam } from "../../rules/fields/field-param";
import { builtIn } from "../shared/built-in";
import { patternIssue } from "../shared/counterparts";
import { anyOneOf, notAllOf, onlyOneOf } from "../shared/exclusions";
import { applyOptions, type Finding, foreignIssue, type InteropOptions, kebab, toTree } from "../shared/findings";
import { rootSpot, spotBelow } from "../shared/places";
import { unlessQuoting } from "../shared/quoting";
import { essentials } from "../shared/redundancy";
import { resolveUnion } from "../shared/unions";
import { type JoiDetail, joiCounterpart } from "./kinds";

/** What `validate` gives as `error`. One that a schema's `error()` put in its place has no details. */
export interface JoiError {
  readonly message: string;
  readonly details?: readonly JoiDetail[] | undefined;
}

type Options = InteropOptions<JoiDetail>;

const DEFAULT_MESSAGE =
  /^"?(?:.*?)"? (must (be|contain|have|only|not)|is (required|not allowed|invalid because)|contains|does not|with value|length must|cannot|missing required|conflict with|failed custom|keys failed|hex decoded|matches more|threw an|references|exceeds)\b/s;

/** Joi's English messages start with the field's label, and are known by how they go on. */
function ownMessageOf({ type, message, context = {} }: JoiDetail): string | undefined {
  const subject = `${context.mainWithLabel ?? context.label}`;
  const isDefault = type !== "custom" && message.replace(/^"/, "").startsWith(subject) && DEFAULT_MESSAGE.test(message);
  // A `custom` rule refuses by throwing.
  const thrown = type === "any.custom" ? (context.error as Error | undefined)?.message : undefined;
  return unlessQuoting(isDefault ? thrown : message, context.value);
}

/** The errors of a group or a list that belong on one of its members. */
function memberFindings({ type, context = {} }: JoiDetail, path: Path): Finding[] | undefined {
  const { main, peer, peers, present, missing } = context as Record<"main" | "peer", string> &
    Record<"peers" | "present" | "missing", string[]>;
  const requiredWith = (key: string, others: string[]) => ({
    path: [...path, key],
    issue: builtIn("required-with", { others: others.map(fieldParam) }),
  });
  switch (type) {
    case "object.and":
      return missing.map((key) => requiredWith(key, present));
    case "object.with":
      return [requiredWith(peer, [main])];
    case "object.missing":
      return [anyOneOf(path, peers)];
    case "object.xor":
    case "object.oxor":
      return onlyOneOf(path, present);
    case "object.nand":
      return notAllOf(path, [main, ...peers]);
    case "object.without":
      return notAllOf(path, [main, peer]);
    case "array.unique": {
      const first = Number(context.dupePos) + 1;
      return typeof context.path === "string"
        ? [{ path: [...path, ...context.path.split(".")], issue: builtIn("unique-row", { first }) }]
        : [{ path: path.slice(0, -1), issue: builtIn("unique", { positions: [first, Number(context.pos) + 1] }) }];
    }
  }
}

/** Joi joins the errors of all options. One starts at the value itself, at a tag, or where a field comes again. */
function guessBranches(details: readonly JoiDetail[], depth: number): JoiDetail[][] {
  const branches: JoiDetail[][] = [];
  let seen = new Set<unknown>();
  details.forEach((detail, index) => {
    const { type, path, context } = detail;
    const before = details[index - 1];
    const key = path[depth];
    const isTag = type === "any.only" && path.length === depth + 1 && (context?.valids as unknown[])?.length === 1;
    const isAgain =
      seen.has(key) && (before?.path[depth] !== key || (before?.type === type && `${before.path}` === `${path}`));
    const isAfterExtras = before?.type === "object.unknown" && before.path.length === depth + 1 && type !== before.type;
    if (!before || key === undefined || before.path.length === depth || isTag || isAgain || isAfterExtras) {
      branches.push([]);
      seen = new Set();
    }
    seen.add(key);
    branches.at(-1)!.push(detail);
  });
  return branches;
}

function read(given: JoiDetail, input: unknown, options: Options): Finding[] {
  const { type, context = {} } = given;
  const { path } = spotBelow(rootSpot(input), given.path);
  if (type === "alternatives.match" && Array.isArray(context.details)) {
    const branches = guessBranches(context.details, path.length).map((details) =>
      detailFindings(details, input, options),
    );
    return resolveUnion(branches, path, context.value, true);
  }
  const members = memberFindings(given, path);
  if (members) return members;
  const code = type === "custom" || type === "any.custom" ? "custom" : `joi-${kebab(type)}`;
  const standIn = /^string\.|^date\.format/.test(type) ? patternIssue("") : undefined;
  return [{ path, issue: joiCounterpart(given) ?? foreignIssue(code, ownMessageOf(given), standIn) }];
}

const detailFindings = (details: readonly JoiDetail[], input: unknown, options: Options): Finding[] =>
  essentials(details.flatMap((given) => applyOptions(read(given, input, options), given, ownMessageOf, options)));

export const joiFindings = ({ details, message }: JoiError, input: unknown, options: Options): Finding[] =>
  detailFindings(details ?? [{ type: "custom", message, path: [] }], input, options);

/**
 * An error of Joi 17 or 18 as a tree with saywhy's codes. Validate with `abortEarly: false` to have all errors.
 *
 * @example flatten(fromJoi(Order.validate(input, { abortEarly: false }).error), t)
 */
export function fromJoi(error: JoiError | null | undefined, input?: unknown, options: Options = {}): ErrorTree {
  demand(
    error == null || (typeof error.message === "string" && !("issues" in error) && !("inner" in error)),
    "fromJoi needs the error that Joi's validate gives",
  );
  return toTree(error ? joiFindings(error, input, options) : []);
}
