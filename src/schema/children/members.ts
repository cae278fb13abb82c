import { schemaIssue } from "../../engine/define";
import { engineOf } from "../../engine/engine-of";
import type { Pending } from "../../engine/model";
import { applyRules, lastStep } from "../../engine/run/apply-rules";
import { type Failure, failureOf, report, runChild, type State } from "../../engine/state";
import type { AnySchema } from "../../engine/types";
import { reword } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { type Draft, reach } from "../../errors/tree";
import { entries } from "../../errors/walk";

// Validates the members of a record or a map, whose keys are input too.

export interface Member {
  key: unknown;
  value: unknown;
}

/** How a container gives its members. */
export interface Members<Container> {
  keys(container: Container): readonly unknown[];
  value(container: Container, key: never): unknown;
  /** The member's step in a path. */
  step(container: Container, key: never, index: number): string | number;
  build(members: readonly Member[]): unknown;
}

const REPEATED = /* @__PURE__ */ schemaIssue([], "repeated");

/** Puts a key's issues, marked `isKey`, before those of its value. */
function addKeyIssues(node: Draft, { tree }: Failure, { options }: State): void {
  node.errors.unshift(...entries(tree).map(([, issue]) => reword(issue, { params: { isKey: true } })));
  if (options.firstErrorOnly) node.errors.length = 1;
}

function reportKey(state: State, step: string | number, keyFailure: Failure, waiting: Pending | undefined): void {
  const outer = failureOf(state);
  if (keyFailure.unusable) (outer.unusable ??= new Set()).add(step);
  const addLater = (value: unknown, later: State) => {
    addKeyIssues(failureOf(later).tree, keyFailure, later);
    return value;
  };
  // Added now, they would look like a failure of the value, and keep its async rules from running.
  if (waiting) waiting.postponed.push({ rules: lastStep("always", addLater), owner: undefined });
  else addKeyIssues(reach(outer.tree, [step]), keyFailure, state);
}

export function memberRunner<Container>(key: AnySchema, value: AnySchema, source: Members<Container>) {
  const [keyEngine, valueEngine] = [engineOf(key), engineOf(value)];
  const finish = lastStep("if-typed", source.build);
  return (container: Container, state: State): unknown => {
    const keys = source.keys(container);
    const members: Member[] = [];
    const taken = new Set<unknown>();
    for (let index = 0; index < keys.length && state.room >= 0; index++) {
      const given = keys[index] as never;
      const step = source.step(container, given, index);
      const outer = state.failure;

      state.failure = undefined as Failure | undefined;
      const cleaned = runChild(keyEngine, given, state, container, step);
      demand(!state.failure?.pending, "a key cannot have async rules; put them on the record or map");
      // Cleaning can make two keys one, and the second must not replace the first unseen.
      const isRepeated = !state.failure && taken.size === taken.add(cleaned).size;
      if (isRepeated) report(state, REPEATED);
      const keyFailure = state.failure;

      state.failure = outer;
      const member = {
        key: cleaned,
        value: runChild(valueEngine, source.value(container, given), state, container, step),
      };
      const last = state.failure?.pending?.children?.at(-1)?.pending;
      const waiting = last?.place?.key === step ? last : undefined;
      if (waiting) waiting.slot = member;
      if (keyFailure) reportKey(state, step, keyFailure, waiting);
      if (!isRepeated && !keyFailure?.unusable) members.push(member);
    }
    return applyRules(finish, members, state);
  };
}
