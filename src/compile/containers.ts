import { setOwn } from "../errors/own";
import { applyRules } from "../schema/apply-rules";
import type { ArraySchema } from "../schema/lists";
import { extraKeysTaker, type ObjectSchema } from "../schema/object";
import type { Run } from "../schema/state";
import type { AnySchema } from "../schema/types";
import { type Compile, memberCode } from "./members";
import { Program } from "./program";

/** Puts the code for a container's members between its type check and its rules. */
function link(schema: AnySchema, program: Program, isUsual: string, start: string, members: string): Run | undefined {
  const { rules, "~engine": engine } = schema;
  const ordinary = program.refer(engine.run);
  const applied = `${program.refer(applyRules)}(${program.refer(rules)}, output, state)`;
  const active = rules.filter((rule) => rule.test || rule.step);
  const passes = active.every((rule) => rule.test)
    ? ["state.failure === undefined && state.room >= 0", ...active.map(({ test }) => `${program.refer(test)}(output)`)]
    : ["false"];
  const run = program.link(`
    if (!(${isUsual}) || state.read !== undefined || state.depthLeft === 0) return ${ordinary}(input, state);
    const output = ${start};
    let raw, value, outer, inner, errors;
    state.depthLeft--;
    members: { ${members} }
    state.depthLeft++;
    return ${active.length ? `${passes.join(" && ")} ? output : ${applied}` : "output"};`);
  return run && rules.reduce((wrapped, rule) => rule.wrap?.(wrapped) ?? wrapped, run);
}

export function arrayRun(schema: ArraySchema, compile: Compile): Run | undefined {
  const program = new Program();
  const members = `for (let index = 0; index < input.length; index++) {
    raw = input[index];
    ${memberCode(schema.item, undefined, program, compile)}
    output.push(value);
  }`;
  return link(schema, program, "Array.isArray(input)", "[]", members);
}

function extraKeysCode({ shape, rules }: ObjectSchema, program: Program): string {
  return `for (const key in input) {
      if (${program.isAmong("key", Object.keys(shape))}) continue;
      ${program.refer(extraKeysTaker(shape, rules))}(input, output, state);
      break;
    }`;
}

export function objectRun(schema: ObjectSchema, compile: Compile): Run | undefined {
  const program = new Program();
  const prototype = program.refer(Object.prototype);
  const fields = Object.entries(schema.shape).map(([name, field]) => {
    const key = program.refer(name);
    const store = name === "__proto__" ? `${program.refer(setOwn)}(output, ${key}, value)` : `output[${key}] = value`;
    return `raw = ${key} in ${prototype} && !Object.hasOwn(input, ${key}) ? undefined : input[${key}];
      ${memberCode(field, name, program, compile)}
      if (value !== undefined) ${store};`;
  });
  // Plain objects, but with a constructor of their own, so that the engine learns how much room they need.
  function Output() {}
  Output.prototype = Object.prototype;
  const isPlain = `typeof input === "object" && input !== null && input[Symbol.toStringTag] === undefined &&
    Object.getPrototypeOf(input) === ${prototype}`;
  return link(
    schema,
    program,
    isPlain,
    `new ${program.refer(Output)}()`,
    fields.join("\n") + extraKeysCode(schema, program),
  );
}
