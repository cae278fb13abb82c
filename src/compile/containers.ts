import { applyRules } from "../engine/run/apply-rules";
import { NEEDS_PLACE, type Run } from "../engine/state";
import type { AnySchema } from "../engine/types";
import { getOwn, setOwn } from "../errors/own";
import { cutOffExplainer } from "../schema/children/cut-off";
import { inspect } from "../schema/inspect";
import type { ArraySchema } from "../schema/lists";
import { extraKeysTaker, type ObjectSchema } from "../schema/object";
import { type Compile, Frame } from "./frame";
import { memberCode } from "./members";
import { Program } from "./program";

type Container = ArraySchema | ObjectSchema;

/** Engines do not optimize a long function, so one takes in inner containers only up to this many members. */
const MAX_MEMBERS = 32;

const sizeOf = (schema: Container) => (schema.kind === "array" ? 1 : Object.keys(schema.shape).length);

/** A condition that holds for the input that the generated code takes on. */
const isUsual = (schema: Container, variable: string, program: Program) =>
  schema.kind === "array"
    ? `Array.isArray(${variable})`
    : `typeof ${variable} === "object" && ${variable} !== null && ${variable}[Symbol.toStringTag] === undefined &&
      Object.getPrototypeOf(${variable}) === ${program.refer(Object.prototype)}`;

/** Code for a member, as `memberCode` gives it, but a container's code is written in place where it fits. */
function nestedCode(schema: AnySchema, name: string | undefined, frame: Frame): string {
  const { program } = frame;
  const known = inspect(schema);
  const fits =
    (known.kind === "array" || known.kind === "object") &&
    !(known["~engine"].flags & NEEDS_PLACE) &&
    program.members + sizeOf(known) <= MAX_MEMBERS;
  if (!fits) return memberCode(schema, name, frame);
  const inner = frame.inner();
  return `if (${isUsual(known, "raw", program)}) {
      const ${inner.input} = raw;
      let ${inner.failure};
      ${containerCode(known, inner)}
      ${frame.takeOver(inner.failure, name)}
    } else { ${frame.ordinary(known["~engine"], name)} }`;
}

function itemsCode({ item }: ArraySchema, frame: Frame): string {
  const { input, output, index } = frame;
  return `const ${output} = new Array(Math.min(${input}.length, 1024));
    ${frame.members}: for (let ${index} = 0; ${index} < ${input}.length; ${index}++) {
      raw = ${input}[${index}];
      ${nestedCode(item, undefined, frame)}
      ${output}[${index}] = value;
    }`;
}

function fieldsCode({ shape, rules }: ObjectSchema, frame: Frame): string {
  const { program, input, output } = frame;
  const fields = Object.entries(shape).map(([name, field], index) => ({
    name,
    field,
    key: program.refer(name),
    variable: `${output}_${index}`,
    isListed: `${input}_${index}`,
  }));
  const checks = fields.map(
    ({ name, field, key, variable, isListed }) =>
      `raw = ${input}[${key}];
      if (raw !== undefined && (!${isListed} || ${key} in ${program.refer(Object.prototype)})) raw = ${program.refer(getOwn)}(${input}, ${key});
      ${nestedCode(field, name, frame)}
      ${variable} = value;`,
  );
  const variables = fields.map(({ variable }) => variable);
  const stores = fields.map(({ name, key, variable }) => {
    const store =
      name in Object.prototype ? `${program.refer(setOwn)}(this, ${key}, ${variable})` : `this[${key}] = ${variable}`;
    return `if (${variable} !== undefined) ${store};`;
  });
  const hasExtra = `${input}_extra`;
  // Only own keys count, and listing them is much quicker than asking about each.
  const listing = program.switchOn(
    "key",
    Object.keys(shape),
    (index) => `${fields[index]!.isListed} = true; continue;`,
  );
  return `let ${[output, ...variables, ...[hasExtra, ...fields.map(({ isListed }) => isListed)].map((flag) => `${flag} = false`)]};
    for (const key in ${input}) {
      ${listing}
      ${hasExtra} = true;
      break;
    }
    ${frame.members}: { ${checks.join("\n")} }
    ${output} = new ${program.plainConstructor(variables, stores.join("\n"))}(${variables});
    if (${hasExtra}) { ${frame.withState(`${program.refer(extraKeysTaker(shape, rules))}(${input}, ${output}, state)`)} }`;
}

/** Applies the container's own rules to `value`, unless it is plain that they all pass. */
function rulesCode(schema: Container, frame: Frame): string {
  const { rules } = schema;
  const { program, failure } = frame;
  const active = rules.filter((rule) => rule.test || rule.step);
  if (active.length === 0) return "";
  const apply = frame.withState(
    `value = ${program.refer(applyRules)}(${program.refer(rules)}, value, state, ${program.refer(schema)})`,
  );
  if (active.some((rule) => !rule.test)) return apply;
  const isWhole = `state.room >= 0 && ${failure}?.unusable === undefined && ${failure}?.pending === undefined`;
  return `if (!(${isWhole} && ${active.map(({ test }) => `${program.refer(test)}(value)`).join(" && ")})) { ${apply} }`;
}

/** Code that validates the frame's input, which is of the usual kind, into `value`. */
function containerCode(schema: Container, frame: Frame): string {
  const { program, failure, input } = frame;
  const explain = schema.kind === "array" && cutOffExplainer(schema.rules);
  program.members += sizeOf(schema);
  return `${schema.kind === "array" ? itemsCode(schema, frame) : fieldsCode(schema, frame)}
    value = ${frame.output};
    ${explain ? `if (${failure} !== undefined) { ${frame.withState(`value = ${program.refer(explain)}(${input}, value, state)`)} }` : ""}
    ${rulesCode(schema, frame)}`;
}

export function containerRun(schema: Container, compile: Compile): Run | undefined {
  const program = new Program();
  const frame = new Frame(program, compile);
  const body = containerCode(schema, frame);
  return program.link(`
    if (!(${isUsual(schema, "input", program)}) || state.read !== undefined || state.depthLeft < ${program.depth}) {
      return ${program.refer(schema["~engine"].run)}(input, state);
    }
    const ${frame.input} = input;
    let ${frame.failure} = state.failure, raw, value, inner, errors;
    ${body}
    state.failure = ${frame.failure};
    return value;`);
}
