import { report, type State } from "../../engine/state";
import type { Issue } from "../../errors/issue";

/** Reports a limit that is not met. Text that is no time at all fails too, unless a format rule has said so already. */
export function reportGap(state: State, gap: number, issue: Issue, value: unknown): void {
  if (!(Number.isNaN(gap) && state.failure)) report(state, issue, value);
}
