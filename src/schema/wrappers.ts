import { demand } from "../errors/mistake";
import { applyRules } from "./apply-rules";
import { defineSchema, engineOf } from "./define";
import { abandon, type Run } from "./state";
import type { AnyRule, AnySchema, Fitting, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";
import { defineWrapper } from "./wrapping";

export interface OptionalSchema<Wrapped extends AnySchema = AnySchema, Absent = undefined>
  extends Schema<Infer<Wrapped> | Absent, InferInput<Wrapped> | undefined, InferContext<Wrapped>> {
  readonly kind: "optional";
  readonly wrapped: Wrapped;
  readonly default: unknown;
}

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
  const { name, test, step, wrap, params } = Object(fallback);
  const isRule =
    typeof name === "string" && (typeof (test ?? step ?? wrap) === "function" || (name === "wording" && params));
  demand(!isRule && rules.length === 0, "optional takes a default, not rules; put them on the schema inside it");
  const { run } = engineOf(wrapped);
  return defineSchema({ kind: "optional", wrapped, default: fallback }, [], [wrapped], (input, state) => {
    if (input !== undefined) return run(input, state);
    if (fallback === undefined) return;
    // A default is a value already, not text from a form.
    const { read } = state;
    state.read = undefined;
    const value = run(typeof fallback === "function" ? fallback() : fallback, state);
    state.read = read;
    return value;
  });
}

export interface NullableSchema<Wrapped extends AnySchema = AnySchema, Context = unknown>
  extends Schema<Infer<Wrapped> | null, InferInput<Wrapped> | null, Context> {
  readonly kind: "nullable";
  readonly wrapped: Wrapped;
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

/** Runs `wrapped`, then `convert` on a valid value. An invalid one never gets the new type, so it is unusable. */
export function converting(wrapped: AnySchema, convert: (value: never) => unknown): Run {
  const { run } = engineOf(wrapped);
  const finish: AnyRule[] = [
    {
      name: "convert",
      partial: true,
      unstoppable: true,
      step: (value, state) => (state.failure ? abandon(state) : convert(value)),
    },
  ];
  return (input, state) => applyRules(finish, run(input, state), state);
}

export interface TransformSchema<Wrapped extends AnySchema = AnySchema, Output = unknown, Context = unknown>
  extends Schema<Output, InferInput<Wrapped>, Context> {
  readonly kind: "transform";
  readonly wrapped: Wrapped;
  readonly convert: (value: never) => Output;
}

/** Turns a valid value into another. Further rules check the result. */
export function transform<Wrapped extends AnySchema, Output, Rules extends Fitting<Output> = []>(
  wrapped: Wrapped,
  convert: (value: Infer<Wrapped>) => Output,
  ...rules: RuleArguments<Output, Rules>
): TransformSchema<Wrapped, Output, InferContext<Wrapped | Rules[number]>> {
  demand(typeof convert === "function", "transform needs a function");
  return defineWrapper({ kind: "transform", wrapped, convert }, rules, [wrapped], converting(wrapped, convert));
}
