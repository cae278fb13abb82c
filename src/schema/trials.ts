import type { Outcome } from "./async";
import type { Place, State } from "./state";

// Each option of an outer union may lead to an inner one with the same input, which unremembered is exponential.

/** The outcome of trying one option. */
export interface Trial extends Outcome {
  errorCount: number;
}

type Memo = Map<unknown, unknown>;

function within(memo: Memo, key: unknown): Memo {
  if (!memo.has(key)) memo.set(key, new Map());
  return memo.get(key) as Memo;
}

const alongPath = (memo: Memo, place: Place | undefined): Memo =>
  place ? within(alongPath(memo, place.up), place.key) : memo;

/** What one union has found at the current place. Rules can read `parent`, so equal input elsewhere is tried anew. */
export function recall(union: unknown, input: unknown, memo: Memo, { place, read, depthLeft, includeValues }: State) {
  // A reader makes new containers for each option, so there only the path tells a parent. Cyclic input has endless paths.
  const known = within(read ? alongPath(memo, place?.up) : within(memo, place?.parent), union);
  const spot = `${depthLeft} ${includeValues} ${place?.key}`;
  const lookUp = (name: string) => {
    const [given, trial] = (known.get(name) ?? []) as [unknown?, Trial?];
    return Object.is(given, input) ? trial : undefined;
  };
  // An outcome that ran out of room is cut short, and holds only for that much room.
  return {
    get(room: number): Trial | undefined {
      const whole = lookUp(spot);
      return whole && whole.errorCount <= room ? whole : lookUp(`${room}|${spot}`);
    },
    set: (trial: Trial, room: number) => known.set(trial.errorCount > room ? `${room}|${spot}` : spot, [input, trial]),
  };
}
