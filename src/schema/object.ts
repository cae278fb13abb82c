import { demand } from "../errors/mistake";
import { getOwn, isRecord, setOwn } from "../errors/own";
import { defineSchema, engineOf, schemaIssue, settingOf, typeCheck } from "./define";
import { demandFitting } from "./fitting";
import { attach, report, runChild, type State } from "./state";
import type {
  AnyRule,
  AnySchema,
  Fitting,
  Flat,
  Infer,
  InferContext,
  InferInput,
  RuleArguments,
  Schema,
} from "./types";

export type Shape = Readonly<Record<string, AnySchema>>;

export type Side = "input" | "output";
export type ValueOf<Field extends AnySchema, Of extends Side> = Of extends "input" ? InferInput<Field> : Infer<Field>;

/** The type `unknown` holds undefined though `unknown()` refuses it, so there the schema itself must tell. */
export type MayBeAbsent<Field, Of extends Side> = Field extends AnySchema
  ? unknown extends ValueOf<Field, Of>
    ? Field extends { kind: "unknown" }
      ? false
      : MayBeAbsentWithin<Field, Of>
    : undefined extends ValueOf<Field, Of>
      ? true
      : false
  : never;

type MayBeAbsentWithin<Field, Of extends Side> = Field extends
  | { kind: "nullable" | (Of extends "input" ? "transform" | "checked" : never); wrapped: infer Inner }
  | { kind: "lazy"; resolve: () => infer Inner }
  | { kind: "union"; options: readonly (infer Inner)[] }
  ? MayBeAbsent<Inner, Of>
  : true;

type OptionalKeys<Fields extends Shape, Of extends Side> = {
  [Key in keyof Fields]: true extends MayBeAbsent<Fields[Key], Of> ? Key : never;
}[keyof Fields];

type WithOptionals<Values, Optional extends keyof Values> = Flat<
  Omit<Values, Optional> & Partial<Pick<Values, Optional>>
>;

export type ObjectOutput<Fields extends Shape> = WithOptionals<
  { -readonly [Key in keyof Fields]: Infer<Fields[Key]> },
  OptionalKeys<Fields, "output">
>;
type ObjectInput<Fields extends Shape> = WithOptionals<
  { -readonly [Key in keyof Fields]: InferInput<Fields[Key]> },
  OptionalKeys<Fields, "input">
>;

export interface ObjectSchema<Fields extends Shape = Shape, Context = unknown>
  extends Schema<ObjectOutput<Fields>, ObjectInput<Fields>, Context> {
  readonly kind: "object";
  readonly shape: Fields;
}

export function demandKeys(by: string, shape: Shape, keys: readonly string[]): void {
  for (const key of keys) demand(Object.hasOwn(shape, key), `${by} names "${key}", which is not a field`);
}

/** Gives the function that rejects, strips or keeps the keys that `shape` lacks. */
export function extraKeysTaker(shape: Shape, rules: readonly AnyRule[]) {
  const ownMode = settingOf(rules, "unknown-keys", "mode");
  const unknownKey = schemaIssue(rules, "unknown-key");
  return (input: Record<string, unknown>, output: Record<string, unknown>, state: State): void => {
    const mode = ownMode ?? state.options.unknownKeys;
    if (mode === "strip") return;
    for (const key of Object.keys(input)) {
      if (Object.hasOwn(shape, key) || state.room < 0) continue;
      if (mode === "keep") setOwn(output, key, input[key]);
      else {
        const { failure } = state;
        state.failure = undefined;
        report(state, unknownKey);
        attach(state, failure, key);
      }
    }
  };
}

/**
 * An object with these fields. Only its own keys count, and an extra key is `unknown-key`.
 *
 * @example object({ password: string(), repeat: string() }, same("repeat", "password"))
 */
export function object<Fields extends Shape, Rules extends Fitting<ObjectOutput<Fields>> = []>(
  shape: Fields,
  ...rules: RuleArguments<ObjectOutput<Fields>, Rules>
): ObjectSchema<Fields, InferContext<Fields[keyof Fields] | Rules[number]>> {
  const keys = Object.keys(shape);
  const children = Object.values(shape);
  const engines = children.map(engineOf);
  const takeExtraKeys = extraKeysTaker(shape, rules);
  demandFitting("object", rules, /key|properties/);
  for (const rule of rules) demandKeys(rule?.name, shape, rule?.keys ?? []);

  const enter = (input: Record<string, unknown>, state: State) => {
    const output: Record<string, unknown> = {};
    let index = 0;
    let mayHaveExtra = false;
    // Keys mostly come in the schema's order, and inside this loop the engine needs no look-up for them.
    for (const key in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only this form is free here
      mayHaveExtra = key !== keys[index] || !Object.prototype.hasOwnProperty.call(input, key) || state.room < 0;
      if (mayHaveExtra) break;
      const value = runChild(engines[index++]!, input[key], state, input, key);
      if (value !== undefined) setOwn(output, key, value);
    }
    for (; index < keys.length && state.room >= 0; index++) {
      const key = keys[index]!;
      const value = runChild(engines[index]!, getOwn(input, key), state, input, key);
      if (value !== undefined) setOwn(output, key, value);
    }
    if (mayHaveExtra) takeExtraKeys(input, output, state);
    return output;
  };
  return defineSchema({ kind: "object", shape }, rules, children, typeCheck("object", rules, isRecord, enter));
}
