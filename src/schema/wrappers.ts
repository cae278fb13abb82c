import { defineSchema, hasRole } from "../engine/define";
import { engineOf } from "../engine/engine-of";
import { applyRules, lastStep } from "../engine/run/apply-rules";
import { abandon, type Run } from "../engine/state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments } from "../engine/types";
import { type Issue, reword } from "../errors/issue";
import { demand } from "../errors/mistake";
import { isOriginally } from "../errors/original-code";
import { copyDeep } from "./copy";
import type { NullableSchema, OptionalSchema, TransformSchema } from "./types/wrappers";
import { defineWrapper } from "./wrapping";

export type { NullableSchema, OptionalSchema, TransformSchema } from "./types/wrappers";

/** Tells a rule from a default, which may well have a `name` and a `role` too. */
function isRule(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const rule = value as AnyRule;
  if (typeof rule.name !== "string") return false;
  const isSetting = hasRole(rule, "wording") || hasRole(rule, "unknown-keys") || hasRole(rule, "secret");
  return typeof (rule.test ?? rule.step) === "function" || (isSetting && !!(rule.params ?? rule.finishers));
}

/** "Required" is not true of an optional field that was sent as null. */
const HINT_OPTIONAL = /* @__PURE__ */ lastStep("always", (value, { failure }) => {
  if (failure) {
    failure.tree.errors = failure.tree.errors.map((issue) =>
      isOriginally(issue, "required") ? hintedOptional(issue) : issue,
    );
  }
  return value;
});

const hintedOptional = (issue: Issue) => reword(issue, { hints: { optional: true } });

/**
 * Lets a value be absent or undefined. A default, or a function that gives one, takes its place and
 * is validated like any input, so that each result gets its own copy.
 */
export function optional<Wrapped extends AnySchema>(wrapped: Wrapped): OptionalSchema<Wrapped>;
export function optional<Wrapped extends AnySchema>(
  wrapped: Wrapped,
  fallback: Exclude<InferInput<Wrapped>, undefined> | (() => Exclude<InferInput<Wrapped>, undefined>),
): OptionalSchema<Wrapped, never>;
export function optional(wrapped: AnySchema, fallback?: unknown, ...rules: unknown[]): AnySchema {
  const { run } = engineOf(wrapped);
  const demandNoRule = (value: unknown) =>
    demand(
      !isRule(value) && rules.length === 0,
      "optional takes a default, not rules; put them on the schema inside it",
    );
  demandNoRule(fallback);
  return defineSchema<OptionalSchema>(
    { kind: "optional", wrapped, default: fallback },
    [],
    [wrapped],
    (input, state) => {
      if (input === null) return applyRules(HINT_OPTIONAL, run(input, state), state);
      if (input !== undefined) return run(input, state);
      if (fallback === undefined) return;
      // `unknown()` and kept keys pass on what they are given, so each result needs a copy of its own.
      const given = typeof fallback === "function" ? fallback() : copyDeep(fallback, false);
      // As in `optional(string(), email)`.
      if (typeof fallback === "function") demandNoRule(given);
      // A default is a value already, not text from a form.
      const { read } = state;
      state.read = undefined;
      const value = run(given, state);
      state.read = read;
      return value;
    },
  );
}

/** Lets a value be null. */
export function nullable<Wrapped extends AnySchema, Rules extends Fitting<Infer<Wrapped> | null> = []>(
  wrapped: Wrapped,
  ...rules: RuleArguments<Infer<Wrapped> | null, Rules>
): NullableSchema<Wrapped, InferContext<Wrapped | Rules[number]>> {
  const { run } = engineOf(wrapped);
  return defineWrapper({ kind: "nullable", wrapped }, rules, [wrapped], (input, state) =>
    input === null ? null : run(input, state),
  );
}

/** Runs `wrapped`, then `change` on a valid value. An invalid one never gets the new type, so it is unusable. */
export function converting(wrapped: AnySchema, change: Run): Run {
  const { run } = engineOf(wrapped);
  const finish = lastStep("always", (value, state) =>
    state.failure || state.room < 0 ? abandon(state) : change(value, state),
  );
  return (input, state) => applyRules(finish, run(input, state), state);
}

/** Turns a valid value into another. Further rules check the result. */
export function transform<Wrapped extends AnySchema, Output, Rules extends Fitting<Output> = []>(
  wrapped: Wrapped,
  convert: (value: Infer<Wrapped>) => Output,
  ...rules: RuleArguments<Output, Rules>
): TransformSchema<Wrapped, Output, InferContext<Wrapped | Rules[number]>> {
  demand(typeof convert === "function", "transform needs a function");
  return defineWrapper(
    { kind: "transform", wrapped, convert },
    rules,
    [wrapped],
    converting(wrapped, (value) => convert(value)),
  );
}
