import { isCleaning } from "../engine/rule-traits";
import type { AnyRule, AnySchema } from "../engine/types";
import { inspect, isChoice, type KnownSchema } from "../schema/inspect";
import type { Program } from "./program";

// Conditions on the variable `value` of the generated code.

const TYPE_TESTS: Partial<Record<KnownSchema["kind"], string>> = {
  string: 'typeof value === "string"',
  number: 'typeof value === "number" && value - value === 0',
  bigint: 'typeof value === "bigint"',
  boolean: 'typeof value === "boolean"',
};

/** A condition that holds if the rule passes, or nothing if it needs the ordinary runner. */
function ruleCondition(rule: AnyRule, program: Program): string | undefined {
  if (rule.test) return `${program.refer(rule.test)}(value)`;
  if (isCleaning(rule)) return `(value = ${program.refer(rule.step)}(value)), true`;
  // Such as `secret()`, which checks nothing.
  if (!rule.step) return "true";
}

/** A condition that holds if `value` is valid but for the schema's rules. Only scalars have one. */
export function ownCondition(schema: AnySchema, program: Program): string | undefined {
  const known = inspect(schema);
  if (isChoice(known)) return program.isAmong("value", known.options);
  if (known.kind !== "optional" && known.kind !== "nullable") return TYPE_TESTS[known.kind];
  const wrapped = validCondition(known.wrapped, program);
  if (!wrapped) return;
  if (known.kind === "nullable") return `value === null || ${wrapped}`;
  return known.default === undefined ? `value === undefined || ${wrapped}` : `value !== undefined && ${wrapped}`;
}

/** A condition that holds if `value` is valid, and leaves the output in it. */
export function validCondition(schema: AnySchema, program: Program): string | undefined {
  const conditions = [ownCondition(schema, program), ...schema.rules.map((rule) => ruleCondition(rule, program))];
  return conditions.every(Boolean) ? `((${conditions.join(") && (")}))` : undefined;
}
