import { type Issue, issue } from "../errors/issue";
import { demand } from "../errors/mistake";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import {
  applyOptions,
  asKey,
  type Finding,
  foreignIssue,
  type InteropOptions,
  kebab,
  listOf,
  toStep,
  toTree,
} from "./findings";
import { resolveUnion } from "./unions";
import { valibotCounterpart } from "./valibot-kinds";
import { guessBranches, optionsOf, type SchemaParts } from "./valibot-unions";

interface PathItem {
  readonly type: string;
  readonly origin: "key" | "value";
  readonly input: unknown;
  readonly key: unknown;
  readonly value: unknown;
}

/** An issue of Valibot 1. */
export interface ValibotIssue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  readonly requirement?: unknown;
  readonly path?: readonly PathItem[] | undefined;
  readonly issues?: readonly ValibotIssue[] | undefined;
}

interface ValibotOptions<Foreign = ValibotIssue> extends InteropOptions<Foreign> {
  /** The schema that made the issues. The options of a failed `union` are then run again, to tell their errors apart. */
  readonly schema?: { readonly kind: "schema" } | undefined;
}

export const isValibotIssue = (given: object): given is ValibotIssue =>
  "kind" in given && "type" in given && "received" in given && typeof given.received === "string";

const CHECKS = /^(check|check_items|partial_check|raw_check|raw_transform|every_item|some_item|guard|custom)$/;

/** Where a member is in its Set or Map. Counted once for each, or many bad members would take quadratic time. */
const positions = /* @__PURE__ */ new WeakMap<object, Map<unknown, number>>();

function stepOf({ type, input, key, value }: PathItem): string | number {
  const hasName = type !== "set" && (type !== "map" || typeof key === "string" || typeof key === "number");
  if (hasName) return toStep(key, input);
  const container = input as Set<unknown> | Map<unknown, unknown>;
  const member = type === "set" ? value : key;
  if (!positions.get(container)?.has(member)) {
    positions.set(container, new Map([...container.keys()].map((each, index) => [each, index])));
  }
  return positions.get(container)?.get(member) ?? 0;
}

/** Valibot's messages, in every language, show what was received. One that does not is the author's own. */
function ownMessageOf({ message, received }: ValibotIssue): string | undefined {
  const isQuoted = received.startsWith('"');
  const shows = isQuoted
    ? message.includes(received)
    : message.match(/-?\w+(?:\.\d+)?(?:[-+:]\w+(?:\.\w+)?)*/g)?.includes(received);
  return shows || message.endsWith(`eceived ${received}`) ? undefined : message;
}

function withoutCounterpart(given: ValibotIssue): Issue {
  const { type, message, received } = given;
  if (type === "custom" && given.input == null && !ownMessageOf(given)) return issue("required");
  if (CHECKS.test(type)) return foreignIssue("custom", ownMessageOf(given));
  const ending = [`: Received ${received}`, ` but received ${received}`].find((text) => message.endsWith(text));
  return foreignIssue(`valibot-${kebab(type)}`, ending ? message.slice(0, -ending.length) : ownMessageOf(given));
}

function unionFindings(union: ValibotIssue, path: Path, options: ValibotOptions): Finding[] {
  const schemas = options.schema && optionsOf(union, options.schema as unknown as SchemaParts);
  const read = (issues: readonly ValibotIssue[], schema?: SchemaParts) =>
    issues.flatMap((one) => valibotFindings(one, { ...options, schema: schema as ValibotOptions["schema"] }, path));
  const branches = schemas
    ? schemas.map((schema) => read(schema["~standard"]?.validate(union.input).issues ?? [], schema))
    : guessBranches(union.issues ?? []).map((branch) => read(branch));
  return resolveUnion(branches, path, union.input, !schemas);
}

export function valibotFindings(given: ValibotIssue, options: ValibotOptions, base: Path = []): Finding[] {
  const items = given.path ?? [];
  const path = [...base, ...items.map(stepOf)];

  function read(): Finding[] {
    if (given.type === "union" && given.issues?.length) return unionFindings(given, path, options);
    const found = valibotCounterpart(given) ?? withoutCounterpart(given);
    // An extra item is an error of the list.
    if (given.type === "strict_tuple" && found.code === "item-count")
      return [{ path: path.slice(0, -1), issue: found }];
    return [{ path, issue: found }];
  }
  // An object marks a missing or an extra field as a matter of its key too.
  const isKey = items.some((item) => item.origin === "key" && (item.type === "map" || !given.type.includes("object")));
  return applyOptions(isKey ? read().map(asKey) : read(), given, ownMessageOf(given), options);
}

/**
 * Valibot 1 issues as a tree with saywhy's codes. They hold their own input, so the second argument
 * is only there to match the other readers.
 *
 * @example flatten(fromValibot(v.safeParse(Order, input).issues), t)
 */
export function fromValibot<Foreign extends ValibotIssue>(
  issues: readonly Foreign[] | null | undefined,
  _input?: unknown,
  options: ValibotOptions<Foreign> = {},
): ErrorTree {
  const given = listOf(issues, "fromValibot needs a list of issues");
  demand(given.every(isValibotIssue), "fromValibot needs the issues of Valibot 1");
  return toTree(given.flatMap((one) => valibotFindings(one, options as ValibotOptions)));
}
