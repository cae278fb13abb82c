import type { Issue } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import type { Path } from "../../errors/path";
import type { ErrorTree } from "../../errors/tree";
import { builtIn } from "../shared/built-in";
import { timeFormatIssue } from "../shared/examples";
import {
  applyOptions,
  asKey,
  type Finding,
  foreignIssue,
  type InteropOptions,
  kebab,
  listOf,
  toTree,
} from "../shared/findings";
import { missingIssue } from "../shared/missing";
import { toStep } from "../shared/places";
import { resolveUnion } from "../shared/unions";
import { isValibotIssue, type PathItem, type ValibotIssue } from "./issue";
import { formatIssue, valibotCounterpart, wantedBy } from "./kinds";
import { guessBranches, optionsOf, type SchemaParts, schemasAt } from "./unions";

export interface ValibotOptions<Foreign = ValibotIssue> extends InteropOptions<Foreign> {
  /** The schema that made the issues. It tells a union's options apart, and what an absent field is. */
  readonly schema?: { readonly kind: "schema" } | undefined;
}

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

const schemasFor = (given: ValibotIssue, { schema }: ValibotOptions) =>
  schema ? schemasAt(given, schema as unknown as SchemaParts) : [];

/** Valibot's messages, in every language, show what was received after a colon. An author's may name the same number. */
function ownMessageOf(given: ValibotIssue, options: ValibotOptions): string | undefined {
  const { message, received } = given;
  const afterColon = /[:：](?!\d)(.*)/s.exec(message)?.[1] ?? "";
  const shows = received.startsWith('"')
    ? message.includes(received)
    : afterColon.match(/-?\w+(?:\.\d+)?(?:[-+:]\w+(?:\.\w+)?)*/g)?.includes(received);
  const isSuspect = shows || message.endsWith(`eceived ${received}`);
  return !isSuspect || schemasFor(given, options).some((one) => one.message === message) ? message : undefined;
}

function withoutCounterpart(given: ValibotIssue, own: string | undefined): Omit<Finding, "path"> {
  const { type, message, received, requirement } = given;
  if (type === "custom" && given.input == null && !own) return { issue: builtIn("required") };
  if (CHECKS.test(type)) return { issue: foreignIssue("custom", own) };
  const code = `valibot-${kebab(type)}`;
  const isFormat = requirement instanceof RegExp;
  if (isFormat && /^iso_(date_)?time(_second)?$/.test(type)) {
    const like = timeFormatIssue(type.includes("date") ? "iso-date-time" : "time-of-day", (text) =>
      requirement.test(text),
    );
    return { issue: foreignIssue(code, own, like) };
  }
  const ending = [`: Received ${received}`, ` but received ${received}`].find((text) => message.endsWith(text));
  const general = own ? undefined : isFormat ? "pattern" : "invalid";
  return { issue: foreignIssue(code, ending ? message.slice(0, -ending.length) : own), general };
}

/** Only the schema tells what an absent field is. */
function withControl(found: Issue, given: ValibotIssue, options: ValibotOptions): Issue {
  const [field, ...within] = found.code === "required" && !found.hints ? schemasFor(given, options) : [];
  if (!field) return found;
  const format =
    field.type === "string" && within.map(({ type }) => missingIssue(formatIssue(type))).find((one) => one.hints);
  return format || missingIssue(wantedBy(field.type, field.expects));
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
    const found = valibotCounterpart(given);
    if (!found) return [{ path, ...withoutCounterpart(given, ownMessageOf(given, options)) }];
    // An extra item is an error of the list.
    if (given.type === "strict_tuple" && found.code === "item-count")
      return [{ path: path.slice(0, -1), issue: found }];
    return [{ path, issue: withControl(found, given, options) }];
  }
  // An object marks a missing or an extra field as a matter of its key too.
  const isKey = items.some((item) => item.origin === "key" && (item.type === "map" || !given.type.includes("object")));
  return applyOptions(isKey ? read().map(asKey) : read(), given, () => ownMessageOf(given, options), options);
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
