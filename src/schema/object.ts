import { defineSchema, schemaIssue, settingOf, typeCheck } from "../engine/define";
import { engineOf } from "../engine/engine-of";
import { demandFitting } from "../engine/fitting";
import { attach, report, runChild, type State } from "../engine/state";
import type { AnyRule, Fitting, InferContext, RuleArguments } from "../engine/types";
import { demand } from "../errors/mistake";
import { getOwn, isRecord, setOwn } from "../errors/own";
import type { ObjectOutput, ObjectSchema, Shape } from "./types/object";

export type { ObjectOutput, ObjectSchema, Shape } from "./types/object";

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
  demandFitting("object", rules);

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
