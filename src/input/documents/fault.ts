import type { Path } from "../../errors/path";

// Shared, so that a format loaded by `require` is understood by a validator loaded by `import`.
const FAULT: unique symbol = /* @__PURE__ */ Symbol.for("saywhy.refusal");

/** Why a document cannot be read or written, as the makings of an issue. */
export interface Fault {
  readonly code: string;
  readonly path: Path;
  readonly params?: Readonly<Record<string, unknown>> | undefined;
}

/** What a format throws. */
export const fault = (code: string, path: Path = [], params?: Fault["params"]): Error =>
  Object.assign(new Error(`saywhy: ${code}`), { [FAULT]: { code, path: [...path], params } });

/** Undefined for anything else that was thrown. */
export const faultIn = (thrown: unknown): Fault | undefined => Object(thrown)[FAULT];

/** A syntax error at an offset. Lines and columns count from 1. */
export function malformedAt(text: string, offset: number): Error {
  let line = 1;
  let lineStart = 0;
  for (const { 0: ending, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + ending.length;
  }
  return fault("malformed", [], { line, column: offset - lineStart + 1 });
}
