import { NEEDS_PLACE } from "../schema/state";
import type { AnySchema } from "../schema/types";
import type { Frame } from "./frame";
import { ownCondition, validCondition } from "./scalars";

// Code that validates one member of a container, from the variable `raw` into `value`.
// The member is the field `name`, or without a name the current item.

/** Calls the member's own compiled function. */
function calledCode(schema: AnySchema, name: string | undefined, frame: Frame): string {
  const engine = frame.compile(schema)["~engine"];
  if (engine.traits & NEEDS_PLACE) return frame.ordinary(engine, name);
  return `state.failure = undefined;
    ${frame.atDepth(`value = ${frame.program.refer(engine.run)}(raw, state)`)}
    inner = state.failure;
    ${frame.adopt("inner", name)}`;
}

export function memberCode(schema: AnySchema, name: string | undefined, frame: Frame): string {
  const { program } = frame;
  const condition = validCondition(schema, program);
  if (!condition) return calledCode(schema, name, frame);

  // Whatever is more than a predicate that fails is left to the ordinary runner.
  const { rules, "~engine": engine } = schema;
  const ordinary = frame.ordinary(engine, name);
  if (rules.some((rule) => rule.step)) return `value = raw; if (!${condition}) { ${ordinary} }`;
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
        ${ordinary}
      } else {
        state.room -= errors.length;
        ${frame.hang("{ errors }", name)}
      }
    }`;
}
