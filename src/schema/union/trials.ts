import type { AnySchema, Place, RunOutcome, State } from "../../engine/model";
import { reachable } from "../../engine/reachable";
import { isJudging } from "../../engine/rule-traits";
import { BRANCHES } from "../../engine/state";

// Each option of an outer union may lead to an inner one with the same input, which unremembered is exponential.

/** The outcome of trying one option. */
export interface Trial extends RunOutcome {
  /** Its index; past the last for the issue that names the alternatives. */
  option: number;
  errorCount: number;
}

/** What a union came to, and the trials that failed on the way. */
export interface Decision {
  readonly chosen: Trial;
  readonly failed: readonly Trial[];
}

/** Whether a user's function gets a value that a union made, which it could change or keep. */
const handsOutValues = (schema: AnySchema) =>
  schema["~engine"].flags & BRANCHES &&
  (schema.kind === "transform" || schema.rules.some((rule) => isJudging(rule) && rule.role !== "check"));

/** The key in a memo that says its values must not be used twice. */
const HANDED_OUT = "handed out";

/** Gives a function that makes the memo for a union with these options, and for the unions within them. */
export function memoMaker(options: readonly AnySchema[]): () => Memo {
  let isHandedOut: boolean | undefined;
  return () => {
    isHandedOut ??= options.some((option) => [...reachable(option)].some(handsOutValues));
    return new Map().set(HANDED_OUT, isHandedOut);
  };
}

/** Whether a remembered value can serve another option. If not, the chosen option runs again, but only that one. */
export const isReusable = ({ value }: Trial, memo: Memo) => Object(value) !== value || !memo.get(HANDED_OUT);

type Memo = Map<unknown, unknown>;

function within(memo: Memo, key: unknown): Memo {
  if (!memo.has(key)) memo.set(key, new Map());
  return memo.get(key) as Memo;
}

const alongPath = (memo: Memo, place: Place | undefined): Memo =>
  place ? within(alongPath(memo, place.up), place.key) : memo;

/** What one union has found at the current place. Rules can read `parent`, so equal input elsewhere is tried anew. */
export function recall(union: unknown, input: unknown, memo: Memo, { place, read, depthLeft }: State) {
  // A reader makes new containers for each option, so there only the path tells a parent. Cyclic input has endless paths.
  const known = within(read ? alongPath(memo, place?.up) : within(memo, place?.parent), union);
  const spot = `${depthLeft} ${place?.key}`;
  const lookUp = (name: string) => {
    const [given, decision] = (known.get(name) ?? []) as [unknown?, Decision?];
    return Object.is(given, input) ? decision : undefined;
  };
  // An outcome that ran out of room is cut short, and holds only for that much room.
  return {
    get(room: number): Decision | undefined {
      const whole = lookUp(spot);
      return whole && whole.chosen.errorCount <= room ? whole : lookUp(`${room}|${spot}`);
    },
    set: (decision: Decision, room: number) =>
      known.set(decision.chosen.errorCount > room ? `${room}|${spot}` : spot, [input, decision]),
  };
}
