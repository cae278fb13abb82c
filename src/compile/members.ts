import { NEEDS_PLACE } from "../engine/state";
import type { AnySchema } from "../engine/types";
import type { Frame } from "./frame";
import { ownCondition, validCondition } from "./scalars";

// Code that validates one member of a container, from the variable `raw` into `value`.
// The member is the field `name`, or without a name the current item.

/** Calls the member's own compiled function. */
function calledCode(schema: AnySchema, name: string | undefined, frame: Frame): string {
  const engine = frame.compile(schema)["~engine"];
  if (engine.flags & NEEDS_PLACE) return frame.ordinary(engine, name);
  return `state.failure = undefined;
    ${frame.atDepth(`value = ${frame.program.refer(engine.run)}(raw, state)`)}
    inner = state.failure;
    ${frame.takeOver("inner", name)}`;
}

export function memberCode(schema: AnySchema, name: string | undefined, frame: Frame): string {
  const { program } = frame;
  const condition = validCondition(schema, program);
  if (!condition) return calledCode(schema, name, frame);

  // Whatever is more than a predicate that fails is left to the ordinary runner.
  const { rules, "~engine": engine } = schema;
  const ordinary = frame.ordinary(engine, name);
  if (rules.some((rule) => rule.step)) return `value = raw; if (!${condition}) { ${ordinary} }`;
  // A rule may rely on an earlier one wherever the ordinary runner would have stopped there.
  const goesOn = "(!state.options.firstErrorOnly && errors.length <= state.room)";
  const checks = rules.map(({ test, issue }) =>
    test
      ? `if ((errors === undefined || ${goesOn}) && !${program.refer(test)}(value)) errors = errors ? [...errors, ${program.refer(issue)}] : [${program.refer(issue)}];`
      : "",
  );
  return `value = raw;
    errors = undefined;
    if (${ownCondition(schema, program)}) { ${checks.join("\n")} } else errors = null;
    if (errors !== undefined) {
      if (errors === null || errors.length > state.room || state.options.includeValues || state.options.firstErrorOnly) {
        ${ordinary}
      } else {
        state.room -= errors.length;
        ${frame.hang("{ errors }", name)}
      }
    }`;
}
