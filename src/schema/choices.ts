import { defineSchema, schemaIssue } from "../engine/define";
import { refuse } from "../engine/state";
import type { AnyRule, Fitting, InferContext, RuleArguments, Uninferred } from "../engine/types";
import { demand } from "../errors/mistake";
import { choiceControl } from "./control";
import type { ChoiceSchema, Literal } from "./types/scalars";

export type { ChoiceSchema, Literal } from "./types/scalars";

function choice<Value extends Literal, Context>(
  kind: "literal" | "one-of",
  options: readonly Value[],
  rules: readonly AnyRule[],
): ChoiceSchema<Value, Context> {
  demand(options.length, "oneOf needs at least one option");
  demand(
    options.every((option) => option !== undefined && Object(option) !== option && !Number.isNaN(option)),
    "an option must be a string, number, bigint, boolean or null",
  );
  const allowed = new Set<unknown>(options);
  const required = schemaIssue(rules, "required", {}, { control: choiceControl(options) });
  const other = schemaIssue(rules, "one-of", { options });
  return defineSchema({ kind, options }, rules, [], (input, state) =>
    allowed.has(input) ? input : input == null ? refuse(state, required) : refuse(state, other, input),
  );
}

/** Exactly this value. */
export const literal = <const Value extends Literal, Rules extends Fitting<Value> = []>(
  value: Value,
  ...rules: RuleArguments<Uninferred<Value>, Rules>
): ChoiceSchema<Value, InferContext<Rules[number]>> => choice("literal", [value], rules);

type Enum = Readonly<Record<string, string | number>>;
type OptionOf<Options> = Extract<
  Options extends readonly unknown[] ? Options[number] : Options[keyof Options],
  Literal
>;

// A numeric enum also maps each number back to its name.
const enumValues = (members: Enum) =>
  Object.entries(members)
    .filter(([key, value]) => !(typeof members[value] === "number" && `${members[value]}` === key))
    .map(([, value]) => value);

/** One of the values in a list or a TypeScript enum. */
export const oneOf = <const Options extends readonly Literal[] | Enum, Rules extends Fitting<OptionOf<Options>> = []>(
  options: Options,
  ...rules: RuleArguments<OptionOf<Options>, Rules>
): ChoiceSchema<OptionOf<Options>, InferContext<Rules[number]>> =>
  choice(
    "one-of",
    [...new Set(Array.isArray(options) ? options : enumValues(options as Enum))] as OptionOf<Options>[],
    rules,
  );
