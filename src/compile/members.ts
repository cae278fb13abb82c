import { setChild } from "../errors/tree";
import { isBlank } from "../rules/length";
import { inspect } from "../schema/inspect";
import { attach, type Engine, failureOf, NEEDS_PLACE, runChild } from "../schema/state";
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

/** A condition that holds if the rule passes, or nothing if it needs the ordinary runner. */
function ruleCondition(rule: AnyRule, program: Program): string | undefined {
  if (rule.test) return `${program.refer(rule.test)}(value)`;
  if (rule.name === "not-blank") return `!${program.refer(isBlank)}(value)`;
  if (CLEANING.has(rule.name)) return `(value = ${program.refer(rule.step)}(value)), true`;
  // These matter only once something has failed.
  if (!rule.step || rule.name === "bail") return "true";
}

/** A condition that holds if `value` is valid but for the schema's rules. Only scalars have one. */
function ownCondition(schema: AnySchema, program: Program): string | undefined {
  const known = inspect(schema);
  if (known.kind === "literal" || known.kind === "one-of") return program.isAmong("value", known.options);
  if (known.kind !== "optional" && known.kind !== "nullable") return TYPE_TESTS[known.kind];
  const wrapped = validCondition(known.wrapped, program);
  if (!wrapped) return;
  if (known.kind === "nullable") return `value === null || ${wrapped}`;
  return known.default === undefined ? `value === undefined || ${wrapped}` : `value !== undefined && ${wrapped}`;
}

/** A condition that holds if `value` is valid, and leaves the output in it. */
function validCondition(schema: AnySchema, program: Program): string | undefined {
  const conditions = [ownCondition(schema, program), ...schema.rules.map((rule) => ruleCondition(rule, program))];
  return conditions.every(Boolean) ? `((${conditions.join(") && (")}))` : undefined;
}

/**
 * Code that validates the variable `raw` into `value`. It is the field `name` of `input`, or without a
 * name the item at `index`. The code leaves the block `members` once there is no room for more errors.
 */
export function memberCode(schema: AnySchema, name: string | undefined, program: Program, compile: Compile): string {
  const key = name === undefined ? "index" : program.refer(name);
  const halt = "if (state.room < 0) break members;";
  const ordinary = (engine: Engine) =>
    `value = ${program.refer(runChild)}(${program.refer(engine)}, raw, state, input, ${key}); ${halt}`;
  // A store of its own for each member is what makes an error cheap.
  const hang = (tree: string) =>
    name === "__proto__"
      ? `${program.refer(setChild)}(${program.refer(failureOf)}(state).tree, ${key}, ${tree});`
      : `(${program.refer(failureOf)}(state).tree.${name === undefined ? "items" : "properties"} ??= {})[${key}] = ${tree};`;

  const condition = validCondition(schema, program);
  if (!condition) {
    const engine = compile(schema)["~engine"];
    if (engine.traits & NEEDS_PLACE) return ordinary(engine);
    return `outer = state.failure;
      state.failure = undefined;
      value = ${program.refer(engine.run)}(raw, state);
      inner = state.failure;
      if (inner !== undefined && inner.unusable !== undefined) ${program.refer(attach)}(state, outer, ${key});
      else {
        state.failure = outer;
        if (inner !== undefined) ${hang("inner.tree")}
      }
      ${halt}`;
  }

  // Whatever is more than a predicate that fails is left to the ordinary runner.
  const { rules, "~engine": engine } = schema;
  if (rules.some((rule) => rule.step)) return `value = raw; if (!${condition}) { ${ordinary(engine)} }`;
  const checks = rules.map(({ test, issue }) =>
    test
      ? `if (!${program.refer(test)}(value)) errors = errors ? [...errors, ${program.refer(issue)}] : [${program.refer(issue)}];`
      : "",
  );
  return `value = raw;
    errors = undefined;
    if (${ownCondition(schema, program)}) { ${checks.join("\n")} } else errors = null;
    if (errors !== undefined) {
      if (errors === null || errors.length > state.room || state.includeValues || state.options.firstErrorOnly) {
        ${ordinary(engine)}
      } else {
        state.room -= errors.length;
        ${hang("{ errors }")}
      }
    }`;
}
