import { constantIssue, type Issue, reword } from "../errors/issue";
import { demand } from "../errors/mistake";
import { getChild, setChild } from "../errors/tree";
import { entries } from "../errors/walk";
import { applyRules, building } from "./apply-rules";
import { engineOf } from "./define";
import { type Failure, failureOf, report, runChild, type State } from "./state";
import type { AnySchema } from "./types";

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

const REPEATED = /* @__PURE__ */ constantIssue("repeated");

/** Puts a key's issues, marked `isKey`, before those of its value. */
function addKeyIssues(state: State, step: string | number, { tree, unusable }: Failure): void {
  const outer = failureOf(state);
  const issues: Issue[] = entries(tree).map(([, issue]) => reword(issue, { params: { isKey: true } }));
  const node = getChild(outer.tree, step) ?? setChild(outer.tree, step, { errors: [] });
  node.errors.unshift(...issues);
  if (state.options.firstErrorOnly) node.errors.length = 1;
  if (unusable) (outer.unusable ??= new Set()).add(step);
}

export function memberRunner<Container>(key: AnySchema, value: AnySchema, source: Members<Container>) {
  const [keyEngine, valueEngine] = [engineOf(key), engineOf(value)];
  const finish = building(source.build);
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
      const waiting = state.failure?.pending?.children?.at(-1)?.pending;
      if (waiting?.place?.key === step) waiting.slot = member;
      if (keyFailure) addKeyIssues(state, step, keyFailure);
      if (!isRepeated && !keyFailure?.unusable) members.push(member);
    }
    return applyRules(finish, members, state);
  };
}
