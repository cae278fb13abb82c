import type { Path } from "../../errors/path";
import type { Place, State } from "../model";

/** What your own rule or conversion is told beside its value. */
export interface RuleInfo<Context = unknown> {
  readonly context: Context;
  /** The raw input that holds this value. */
  readonly parent: unknown;
  /** The whole raw input. */
  readonly root: unknown;
  readonly path: Path;
  readonly signal: AbortSignal | undefined;
}

/** The caller's schema or rule needs the flag `NEEDS_PLACE`. */
export function infoOf({ options, root }: State, place: Place | undefined): RuleInfo<never> {
  const path: (string | number)[] = [];
  for (let step = place; step; step = step.up) path.push(step.key);
  return {
    context: options.context as never,
    parent: place?.parent,
    root,
    path: path.reverse(),
    signal: options.signal,
  };
}
