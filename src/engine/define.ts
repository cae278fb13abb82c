import type { Code, ExpectedType, IssueParams } from "../errors/codes";
import { constantIssue, type Issue, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { terse } from "../report/translator";
import { engineOf } from "./engine-of";
import type { AnyRule, AnySchema, AsyncFinder, Finisher, Run, State } from "./model";
import { MAX_DEPTH } from "./options";
import type { Role } from "./rule-traits";
import { applyRules } from "./run/apply-rules";
import { standardProps } from "./standard";
import { refuse } from "./state";
import type { Uninferred } from "./types";

/** It may be asked before `defineSchema` has refused what is no rule. */
export const hasRole = (rule: AnyRule, role: Role): boolean => rule?.role === role;

/** The setting that the last rule of this role to have one gives for `key`. */
export const settingOf = (rules: readonly AnyRule[], role: Role, key: string): unknown =>
  rules.reduce<unknown>((found, rule) => (hasRole(rule, role) && rule.params?.[key]) || found, undefined);

/** An issue of the schema itself, worded by a `wording` among its rules. */
export const schemaIssue = <Of extends string>(
  rules: readonly AnyRule[],
  code: string extends Of ? Of : Of & Code,
  params?: { readonly [Name in keyof IssueParams[Of & Code]]: unknown },
  hints?: object,
): Issue => constantIssue(code, params, { ...(settingOf(rules, "wording", code) as Wording), hints });

/** What a schema shows to whoever inspects it, beside its rules. */
export type PartsOf<Made extends AnySchema> = Omit<Made, Exclude<keyof AnySchema, "kind">>;

/**
 * Makes a schema. `check` validates all but its rules. `flags` and `findAsync` are its own, beside
 * those of its children and rules.
 */
export function defineSchema<Made extends AnySchema>(
  parts: Uninferred<PartsOf<Made>>,
  rules: readonly AnyRule[],
  children: readonly AnySchema[],
  check: Run,
  flags = 0,
  findAsync?: AsyncFinder,
): Made {
  const run: Run = (input, state) => {
    if (state.read) {
      input = state.read(input, schema, state);
      if (state.failure || state.room < 0) return;
    }
    return applyRules(rules, check(input, state), state, schema);
  };
  const schema = { ...parts, rules } as unknown as Made;
  for (const rule of rules) {
    demand(typeof rule === "object" && rule?.name, "expected a rule, such as email()");
    rule.fitTo?.(schema);
  }
  const finishers = new Set<Finisher>();
  for (const part of [...children.map(engineOf), ...rules]) {
    flags |= part.flags!;
    findAsync ??= part.findAsync;
    for (const finisher of part.finishers ?? []) finishers.add(finisher);
  }
  return Object.assign(schema, {
    "~engine": { run, children, flags, findAsync, finishers, passes: undefined },
    "~standard": standardProps(schema, terse),
  });
}

/** Has the final tree of any run that includes `schema` amended. */
export function finishingWith<Made extends AnySchema>(schema: Made, ...finishers: Finisher[]): Made {
  for (const finisher of finishers) schema["~engine"].finishers.add(finisher);
  return schema;
}

/**
 * The check of a schema with one type. A container passes `enter`, which validates its children.
 * `control` is asked at the first absent value, when lazy children can be looked up.
 */
export function typeCheck<Value>(
  expected: ExpectedType,
  rules: readonly AnyRule[],
  accepts: (input: unknown) => boolean,
  enter?: (input: Value, state: State) => unknown,
  control?: () => string | undefined,
): Run {
  let required: Issue | undefined;
  const missing = () => (required ??= schemaIssue(rules, "required", {}, { control: control?.() }));
  const wrongType = schemaIssue(rules, "type", { expected });
  return (input, state) => {
    if (!accepts(input)) return input == null ? refuse(state, missing()) : refuse(state, wrongType, input);
    if (!enter) return input;
    if (!state.depthLeft)
      return refuse(state, schemaIssue([], "too-deep", { max: state.options.maxDepth ?? MAX_DEPTH }));
    state.depthLeft--;
    const value = enter(input as Value, state);
    state.depthLeft++;
    return value;
  };
}
