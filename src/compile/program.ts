import type { Run } from "../engine/state";

const MAX_COMPARISONS = 16;
let programs = 0;

/**
 * Source code that is being put together. Nothing from a schema is ever written into it: keys,
 * params and predicates are handed over as values, under made-up names.
 */
export class Program {
  private readonly names = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  /** How many fields and items the code validates. */
  members = 0;
  /** How deep its containers nest. */
  depth = 0;

  /** The name under which the code can use `value`. */
  refer(value: unknown): string {
    if (!this.names.has(value)) this.names.set(value, `$${this.names.size}`);
    return this.names.get(value)!;
  }

  /**
   * The name of a constructor of plain objects, which runs `body`. A literal would do, but once a long
   * list has outlived a collection V8 may make all objects of that literal old, at four times the cost.
   */
  plainConstructor(parameters: readonly string[], body: string): string {
    const name = `Plain${this.declarations.length}`;
    this.declarations.push(`const ${name} = function Object(${parameters}) { ${body} };
      ${name}.prototype = Object.prototype;`);
    return name;
  }

  /** A condition that holds if the variable is one of `values`. */
  isAmong(variable: string, values: readonly unknown[]): string {
    if (values.length > MAX_COMPARISONS) return `${this.refer(new Set(values))}.has(${variable})`;
    return values.map((value) => `${variable} === ${this.refer(value)}`).join(" || ") || "false";
  }

  /** A statement that runs `branch` for the index that the variable has in `values`, if it has one. */
  switchOn(variable: string, values: readonly unknown[], branch: (index: number) => string): string {
    const isLong = values.length > MAX_COMPARISONS;
    const subject = isLong
      ? `${this.refer(new Map(values.map((value, index) => [value, index])))}.get(${variable})`
      : variable;
    const cases = values.map((value, index) => `case ${isLong ? index : this.refer(value)}: ${branch(index)}`);
    return `switch (${subject}) { ${cases.join("\n")} }`;
  }

  /** The function with this body, or nothing where generating code is forbidden. */
  link(body: string): Run | undefined {
    // Engines share what they learn between functions with the same source, so each is numbered.
    const source = `"use strict"; // ${programs++}
      const [${[...this.names.values()]}] = values;
      ${this.declarations.join("\n")}
      return function run(input, state) { ${body} };`;
    try {
      return new Function("values", source)([...this.names.keys()]);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
    }
  }
}
