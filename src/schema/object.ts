import type { Issue } from "../errors/issue";
import { isRecord, setOwn } from "../errors/own";
import { defineSchema, engineOf, schemaIssue, settingOf, typeCheck } from "./define";
import { attach, report, runChild, type State } from "./state";
import type { AnySchema, Fitting, Flat, Infer, InferContext, InferInput, RuleArguments, Schema } from "./types";

export type Shape = Readonly<Record<string, AnySchema>>;

type OptionalKeys<Fields extends Shape, Values extends Record<keyof Fields, unknown>> = {
  [Key in keyof Fields]: Fields[Key]["kind"] extends "unknown" ? never : undefined extends Values[Key] ? Key : never;
}[keyof Fields];

type WithOptionals<Fields extends Shape, Values extends Record<keyof Fields, unknown>> = Flat<
  Omit<Values, OptionalKeys<Fields, Values>> & Partial<Pick<Values, OptionalKeys<Fields, Values>>>
>;

export type ObjectOutput<Fields extends Shape> = WithOptionals<
  Fields,
  { -readonly [Key in keyof Fields]: Infer<Fields[Key]> }
>;
type ObjectInput<Fields extends Shape> = WithOptionals<
  Fields,
  { -readonly [Key in keyof Fields]: InferInput<Fields[Key]> }
>;

export interface ObjectSchema<Fields extends Shape = Shape, Context = unknown>
  extends Schema<ObjectOutput<Fields>, ObjectInput<Fields>, Context> {
  readonly kind: "object";
  readonly shape: Fields;
}

/** Reports each of the `given` keys that the shape lacks, or copies it if there is somewhere to keep it. */
export function takeExtraKeys(
  input: Record<string, unknown>,
  given: readonly string[],
  shape: Shape,
  keepIn: Record<string, unknown> | undefined,
  unknownKey: Issue,
  state: State,
): void {
  for (const key of given) {
    if (Object.hasOwn(shape, key) || state.room < 0) continue;
    if (keepIn) setOwn(keepIn, key, input[key]);
    else {
      const { failure } = state;
      state.failure = undefined;
      report(state, unknownKey);
      attach(state, failure, key);
    }
  }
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
  const ownMode = settingOf(rules, "unknown-keys", "mode");
  const unknownKey = schemaIssue(rules, "unknown-key");

  const enter = (input: Record<string, unknown>, state: State) => {
    const output: Record<string, unknown> = {};
    const mode = ownMode ?? state.options.unknownKeys;
    const given = mode === "strip" ? [] : Object.keys(input);
    // Keys mostly come in the schema's order, and those that do need no look-up.
    let matched = 0;
    for (let index = 0; index < keys.length && state.room >= 0; index++) {
      const key = keys[index]!;
      const present = given[matched] === key ? ++matched : Object.hasOwn(input, key);
      const value = runChild(engines[index]!, present ? input[key] : undefined, state, input, key);
      if (value !== undefined) setOwn(output, key, value);
    }
    if (matched < given.length)
      takeExtraKeys(input, given, shape, mode === "keep" ? output : undefined, unknownKey, state);
    return output;
  };
  return defineSchema({ kind: "object", shape }, rules, children, typeCheck("object", rules, isRecord, enter));
}
