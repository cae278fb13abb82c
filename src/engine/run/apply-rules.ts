import type { AnyRule, AnySchema, State } from "../model";
import { report } from "../state";

/** When a rule runs, given what has failed so far. docs/schemas.md has this as a table. */
function mayRun({ runs }: AnyRule, { failure, room, options }: State): boolean {
  if (runs === "always") return true;
  // Past `maxErrors`, after a `bail()`, or on a value that lacks its own type.
  if (room < 0 || failure?.stopped) return false;
  if (runs === "if-typed") return true;
  return !failure?.unusable && !(options.firstErrorOnly && failure?.tree.errors.length);
}

/** Runs rules in order, and returns the value as they leave it. `owner` is their schema. */
export function applyRules(rules: readonly AnyRule[], value: unknown, state: State, owner?: AnySchema): unknown {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    if (state.failure?.pending) {
      state.failure.pending.postponed.push({ rules: rules.slice(index), owner });
      break;
    }
    if (!mayRun(rule, state)) continue;
    if (rule.step) {
      state.owner = owner;
      value = rule.step(value as never, state);
    } else if (rule.test && !rule.test(value as never)) report(state, rule.issue!, value);
  }
  return value;
}

/** A schema's own work on its value, as rules, so that it waits for whatever in the value is async. */
export const lastStep = (runs: "if-typed" | "always", step: NonNullable<AnyRule["step"]>): AnyRule[] => [
  { name: "step", runs, step },
];
