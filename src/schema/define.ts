import type { ExpectedType } from "../errors/codes";
import { constantIssue, type Issue, type Wording } from "../errors/issue";
import { demand } from "../errors/mistake";
import { terse } from "../report/translator";
import { applyRules } from "./apply-rules";
import { standardProps } from "./standard";
import { type AsyncFinder, type Engine, type Run, refuse } from "./state";
import type { AnyRule, AnySchema } from "./types";
import { MAX_DEPTH } from "./validate";

/** The setting that the last `name` rule to have one gives for `key`. */
export const settingOf = (rules: readonly AnyRule[], name: string, key: string): unknown =>
  rules.reduce<unknown>((found, rule) => (rule?.name === name && rule.params?.[key]) || found, undefined);

/** An issue of the schema itself, worded by a `wording` among its rules. */
export const schemaIssue = (rules: readonly AnyRule[], code: string, params?: object): Issue =>
  constantIssue(code, params, settingOf(rules, "wording", code) as Wording | undefined);

export function engineOf(schema: AnySchema): Engine {
  demand(schema?.["~engine"], "expected a schema, such as string()");
  return schema["~engine"];
}

/**
 * Makes a schema. `parts` is what it shows to whoever inspects it; `check` validates all but its rules.
 * `traits` and `findAsync` are its own, beside those of its children and rules.
 */
export function defineSchema<Made extends AnySchema>(
  parts: { kind: Made["kind"]; [part: string]: unknown },
  rules: readonly AnyRule[],
  children: readonly AnySchema[],
  check: Run,
  traits = 0,
  findAsync?: AsyncFinder,
): Made {
  let run: Run = (input, state) => {
    if (state.read) {
      input = state.read(input, schema, state);
      if (state.failure || state.room < 0) return;
    }
    return applyRules(rules, check(input, state), state);
  };
  for (const rule of rules) {
    demand(typeof rule === "object" && rule.name, "expected a rule, such as email()");
    run = rule.wrap?.(run) ?? run;
  }
  const engines = children.map(engineOf);
  const boundPaths = engines.find((engine) => engine.boundPaths)?.boundPaths;
  for (const part of [...engines, ...rules]) {
    traits |= part.traits!;
    findAsync ??= part.findAsync;
  }
  const schema = {
    ...parts,
    rules,
    "~engine": { run, children, traits, findAsync, boundPaths, passes: undefined },
  } as unknown as Made;
  return Object.assign(schema, { "~standard": standardProps(schema, terse) });
}

/** The check of a schema with one type. A container passes `enter`, which validates its children. */
export function typeCheck<Value>(
  expected: ExpectedType,
  rules: readonly AnyRule[],
  accepts: (input: unknown) => boolean,
  enter?: (input: Value, state: Parameters<Run>[1]) => unknown,
): Run {
  const required = schemaIssue(rules, "required");
  const wrongType = schemaIssue(rules, "type", { expected });
  return (input, state) => {
    if (!accepts(input)) return input == null ? refuse(state, required) : refuse(state, wrongType, input);
    if (!enter) return input;
    if (!state.depthLeft) return refuse(state, constantIssue("too-deep", { max: state.options.maxDepth ?? MAX_DEPTH }));
    state.depthLeft--;
    const value = enter(input as Value, state);
    state.depthLeft++;
    return value;
  };
}
