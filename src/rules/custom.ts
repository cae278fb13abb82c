import { driverOf, runAsync } from "../engine/run/async";
import { infoOf, type RuleInfo } from "../engine/run/rule-info";
import { NEEDS_PLACE, report, type State } from "../engine/state";
import type { Rule, Uninferred } from "../engine/types";
import { constantIssue, type Issue, reword, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { getOwn } from "../errors/own";
import type { Path } from "../errors/path";
import type { ErrorTree } from "../errors/tree";
import type { AnyCode, CodedIssue } from "../errors/typed-issue";
import { entries } from "../errors/walk";
import { reportAt } from "../schema/children/report-at";
import { demandOptions } from "./constraint";
import { areUsable, onFields } from "./fields/across";

export type { RuleInfo };

/** Nothing, an issue, a list of issues, or a tree, which is merged in at the rule's place. */
// biome-ignore lint/suspicious/noConfusingVoidType: a rule that finds nothing may have no return at all
export type Verdict<Found = Issue> = void | undefined | null | Found | readonly (Found | undefined)[] | ErrorTree;

/** A verdict with only the codes that a rule declares. */
type Within<Codes> = Verdict<CodedIssue<Uninferred<Codes>>>;

/** When a rule of your own runs, and how its issues are worded. */
export interface CustomOptions<Codes extends string = string> extends Wording {
  /** The codes that the rule can return, so that `saywhy check` and `saywhy build` know its messages. */
  readonly codes?: readonly Codes[] | readonly AnyCode[] | undefined;
}

/** A value whose unusable parts are undefined. A map leaves out the entries whose key is unusable. */
type PartlyUsable<Value> = Value extends Date | Blob
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, PartlyUsable<Item> | undefined>
    : Value extends ReadonlySet<infer Item>
      ? Set<PartlyUsable<Item> | undefined>
      : Value extends readonly unknown[]
        ? { [Index in keyof Value]: PartlyUsable<Value[Index]> | undefined }
        : Value extends object
          ? { [Key in keyof Value]?: PartlyUsable<Value[Key]> }
          : Value;

type Check<Value, Context, Returned = Verdict> = (value: Value, info: RuleInfo<Context>) => Returned;

/** Reports what a rule returned. Its issues go to `home`; a tree says for itself where they go. */
function deliver(verdict: Verdict, state: State, value: unknown, options: Wording, home: Path = []): void {
  if (verdict == null) return;
  demand(typeof verdict === "object", "a custom rule must return nothing, an issue, a list of issues or a tree");
  demand(!("then" in verdict), "a rule that returns a promise must be a customAsync");
  const found: [Path, Issue | undefined][] =
    "errors" in verdict ? entries(verdict) : [verdict].flat().map((issue) => [home, issue]);
  const isReworded = options.message !== undefined || options.messageId || options.code || options.params;
  for (const [path, issue] of found) {
    if (!issue || state.room < 0) continue;
    demand(typeof issue.code === "string" && issue.params, "a custom rule must make its issues with issue()");
    const worded = isReworded ? reword(issue, options) : issue;
    if (path.length) reportAt(state, path, worded);
    else report(state, worded, value);
  }
}

function userRule(name: string, check: unknown, options: CustomOptions) {
  demand(typeof check === "function", `${name} needs a function`);
  demandOptions(name, options);
  const issue = constantIssue("invalid", {}, options);
  return { name, params: { codes: options.codes }, issue, role: "custom", flags: NEEDS_PLACE } as const;
}

/**
 * Your own rule. It runs when its value is usable: of its declared type all the way down, whatever
 * constraints it fails. `when: "valid"` waits until nothing has failed, and `when: "always"` also
 * runs on a container with unusable parts.
 *
 * @example custom((members) => (members.length % 2 ? issue("odd-team") : undefined))
 */
export function custom<Value, Context = unknown, Codes extends AnyCode = string>(
  check: Check<PartlyUsable<Uninferred<Value>>, Context, Within<Codes>>,
  options: CustomOptions<Codes> & { readonly when: "always" },
): Rule<Value, Uninferred<Context>>;
export function custom<Value, Context = unknown, Codes extends AnyCode = string>(
  check: Check<Value, Context, Within<Codes>>,
  options?: CustomOptions<Codes> & { readonly when?: "usable" | "valid" },
): Rule<Value, Uninferred<Context>>;
export function custom(check: Check<never, never>, options: CustomOptions & { when?: string } = {}): Rule {
  const { when = "usable" } = options;
  demand(/^(usable|valid|always)$/.test(when), 'when must be "usable", "valid" or "always"');
  return {
    ...userRule("custom", check, options),
    runs: when === "always" ? "if-typed" : "if-usable",
    step(value, state) {
      if (when !== "valid" || !state.failure) deliver(check(value, infoOf(state, state.place)), state, value, options);
      return value;
    },
  };
}

/** Your own async rule, for `validateAsync`. It runs only if nothing in its value has failed so far. */
export function customAsync<Value, Context = unknown, Codes extends AnyCode = string>(
  check: Check<Value, Context, PromiseLike<Within<Codes>> | Within<Codes>>,
  options: CustomOptions<Codes> = {},
): Rule<Value, Uninferred<Context>> {
  return {
    ...userRule("custom-async", check, options),
    findAsync: () => runAsync,
    step(value, state) {
      if (state.failure) return value;
      const { place } = state;
      const driver = driverOf(state);
      driver.defer(state, async () => {
        const verdict = await driver.call(() => (state.room < 0 ? undefined : check(value, infoOf(state, place))));
        return (resumed) => {
          deliver(verdict, resumed, value, options);
          return value;
        };
      });
      return value;
    },
  };
}

/**
 * Your own rule over some fields of an object. It runs when those are usable, whatever the others
 * are. What it returns lands on the first of them, unless it is a tree.
 *
 * @example fields(["end", "start"], ({ start, end }) => (end < start ? issue("ends-early") : undefined))
 */
export function fields<
  Value,
  const Key extends keyof Value & string,
  Context = unknown,
  Codes extends AnyCode = string,
>(
  keys: readonly [Key, ...Key[]],
  check: Check<Pick<Uninferred<Value>, Key>, Context, Within<Codes>>,
  options: CustomOptions<Codes> = {},
): Rule<Value, Uninferred<Context>> {
  demand(Array.isArray(keys) && keys.length, "fields needs a list of at least one key");
  return {
    ...userRule("fields", check, options),
    ...onFields(keys, "if-any-sent"),
    step(value: Record<string, unknown>, state) {
      if (!areUsable(state, keys)) return value;
      const named = Object.fromEntries(keys.map((key) => [key, getOwn(value, key)])) as never;
      deliver(check(named, infoOf(state, state.place)), state, value, options, [keys[0]]);
      return value;
    },
  };
}
