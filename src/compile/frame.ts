import { attach, type Engine, newFailure, runChild } from "../engine/state";
import type { AnySchema } from "../engine/types";
import { setChild } from "../errors/tree";
import type { Program } from "./program";

/** Empty, but with room for indexes. Giving `{}` its first index costs four times as much as a copy of this. */
const NO_ITEMS: Record<number, never> = /* @__PURE__ */ (() => {
  const items: Record<number, never> = {};
  items[0] = 0 as never;
  delete items[0];
  return items;
})();

export type Compile = (schema: AnySchema) => AnySchema;

/**
 * The variables of one container in the generated code. Containers inside it share its function, and
 * each keeps its failure in a variable: `state` is brought up to date only for the ordinary runner.
 */
export class Frame {
  readonly input: string;
  readonly output: string;
  readonly failure: string;
  readonly index: string;
  /** The label of the block that validates the members. */
  readonly members: string;

  constructor(
    readonly program: Program,
    readonly compile: Compile,
    readonly depth = 1,
  ) {
    this.input = `input${depth}`;
    this.output = `output${depth}`;
    this.failure = `failure${depth}`;
    this.index = `index${depth}`;
    this.members = `members${depth}`;
    program.depth = Math.max(program.depth, depth);
  }

  inner(): Frame {
    return new Frame(this.program, this.compile, this.depth + 1);
  }

  /** The field `name`, or without a name the current item. */
  key(name: string | undefined): string {
    return name === undefined ? this.index : this.program.refer(name);
  }

  /** Leaves the members once there is no room for more errors. */
  halt(): string {
    return `if (state.room < 0) break ${this.members};`;
  }

  /** Runs `statement`, which reads and writes this container's failure in `state`. */
  withState(statement: string): string {
    return `state.failure = ${this.failure}; ${statement}; ${this.failure} = state.failure;`;
  }

  /** Runs `statement`, which may enter more containers, at the depth of the members. */
  atDepth(statement: string): string {
    return `state.depthLeft -= ${this.depth}; ${statement}; state.depthLeft += ${this.depth};`;
  }

  /** Hands the member in `raw` to the ordinary runner. */
  ordinary(engine: Engine, name: string | undefined): string {
    const { program } = this;
    const call = `value = ${program.refer(runChild)}(${program.refer(engine)}, raw, state, ${this.input}, ${this.key(name)})`;
    return this.atDepth(this.withState(call)) + this.halt();
  }

  /** Makes `tree` the errors of a member. A store of its own for each member is what makes an error cheap. */
  hang(tree: string, name: string | undefined): string {
    const branch = name === undefined ? "items" : "properties";
    const empty = name === undefined ? `{ ...${this.program.refer(NO_ITEMS)} }` : "{}";
    const own = `(${this.failure} ??= ${this.program.refer(newFailure)}({ errors: [], ${branch}: ${empty} })).tree`;
    return name !== undefined && name in Object.prototype
      ? `${this.program.refer(setChild)}(${own}, ${this.key(name)}, ${tree});`
      : `(${own}.${branch} ??= {})[${this.key(name)}] = ${tree};`;
  }

  /** Takes over the failure, if any, that a member left in the variable `failure`. */
  takeOver(failure: string, name: string | undefined): string {
    return `if (${failure} !== undefined) {
        if (${failure}.unusable === undefined) ${this.hang(`${failure}.tree`, name)}
        else {
          state.failure = ${failure};
          ${this.program.refer(attach)}(state, ${this.failure}, ${this.key(name)});
          ${this.failure} = state.failure;
        }
      }
      ${this.halt()}`;
  }
}
