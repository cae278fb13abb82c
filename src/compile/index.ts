import { engineOf } from "../engine/engine-of";
import { standardProps } from "../engine/standard";
import type { Run } from "../engine/state";
import type { AnySchema } from "../engine/types";
import { terse } from "../report/translator";
import { inspect } from "../schema/inspect";
import { containerRun } from "./containers";
import { Program } from "./program";
import { rebuild } from "./rebuild";

const compiled = new WeakMap<AnySchema, AnySchema>();
let canGenerate: boolean | undefined;

function generatedRun(schema: AnySchema): Run | undefined {
  const known = inspect(schema);
  if (known.kind === "object" || known.kind === "array") return containerRun(known, compile);
  return rebuild(known, compile)["~engine"].run;
}

/**
 * An equivalent schema that runs generated code. Where that is forbidden, as under a
 * Content-Security-Policy without `unsafe-eval`, it is the schema itself.
 */
export function compile<Of extends AnySchema>(schema: Of): Of {
  const engine = engineOf(schema);
  // Asked once, because a browser reports each refusal.
  canGenerate ??= new Program().link("") !== undefined;
  if (!canGenerate) return schema;
  if (!compiled.has(schema)) {
    const made = { ...schema, "~engine": { ...engine, run: generatedRun(schema) ?? engine.run } };
    const [translator = terse, options] = engine.speech ?? [];
    Object.assign(made, { "~standard": { ...schema["~standard"], ...standardProps(made, translator, options) } });
    compiled.set(schema, made).set(made, made);
  }
  return compiled.get(schema) as Of;
}
