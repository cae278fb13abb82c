import { isBlank } from "../rules/length";
import { inspect } from "../schema/inspect";
import { attach, NEEDS_PLACE, runChild } from "../schema/state";
import type { AnyRule, AnySchema } from "../schema/types";
import type { Program } from "./program";

// The code for one member of a container: a field or an item.

export type Compile = (schema: AnySchema) => AnySchema;

const TYPE_TESTS: Record<string, string> = {
  string: 'typeof value === "string"',
  number: 'typeof value === "number" && value - value === 0',
  bigint: 'typeof value === "bigint"',
  boolean: 'typeof value === "boolean"',
};

const CLEANING = new Set(["trim", "to-lower-case", "to-upper-case", "normalize"]);
const MAX_COMPARED_OPTIONS = 8;

/** A condition that holds if the rule passes, or nothing if it needs the ordinary runner. */
function ruleCondition(rule: AnyRule, program: Program): string | undefined {
  if (rule.test) return `${program.refer(rule.test)}(value)`;
  if (rule.name === "not-blank") return `!${program.refer(isBlank)}(value)`;
  if (CLEANING.has(rule.name)) return `(value = ${program.refer(rule.step)}(value)), true`;
  // These matter only once something has failed.
  if (!rule.step || rule.name === "bail") return "true";
}

/** A condition that holds if `value` is valid, and leaves the output in it. Only scalars have one. */
function validCondition(schema: AnySchema, program: Program): string | undefined {
  const known = inspect(schema);
  let own = TYPE_TESTS[known.kind];
  if (known.kind === "literal" || known.kind === "one-of") {
    own =
      known.options.length > MAX_COMPARED_OPTIONS
        ? `${program.refer(new Set(known.options))}.has(value)`
        : known.options.map((option) => `value === ${program.refer(option)}`).join(" || ");
  } else if (known.kind === "optional" || known.kind === "nullable") {
    own = validCondition(known.wrapped, program);
    if (own && known.kind === "nullable") own = `value === null || ${own}`;
    else if (own && known.kind === "optional") {
      own = `value ${known.default === undefined ? "=== undefined ||" : "!== undefined &&"} ${own}`;
    }
  }
  const conditions = [own, ...schema.rules.map((rule) => ruleCondition(rule, program))];
  return conditions.every(Boolean) ? `((${conditions.join(") && (")}))` : undefined;
}

/**
 * Code that validates the variable `raw`, found at the variable `key` of `input`, into `value`.
 * It leaves the block `members` once there is no room for more errors.
 */
export function memberCode(schema: AnySchema, key: string, program: Program, compile: Compile): string {
  const condition = validCondition(schema, program);
  const engine = (condition ? schema : compile(schema))["~engine"];
  const halt = "if (state.room < 0) break members;";
  if (condition || engine.traits & NEEDS_PLACE) {
    // A scalar that fails is left to the ordinary runner, which knows what to report.
    const ordinary = `value = ${program.refer(runChild)}(${program.refer(engine)}, raw, state, input, ${key}); ${halt}`;
    return condition ? `value = raw; if (!${condition}) { ${ordinary} }` : ordinary;
  }
  return `outer = state.failure;
    state.failure = undefined;
    value = ${program.refer(engine.run)}(raw, state);
    if (state.failure === undefined) state.failure = outer;
    else ${program.refer(attach)}(state, outer, ${key});
    ${halt}`;
}
