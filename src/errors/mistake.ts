/** Stops at a programmer's mistake. Bad input never comes here. */
export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new TypeError(`saywhy: ${problem}`);
}

export function demandCount(name: string, count: number, least = 0): void {
  demand(count >= least && Math.floor(count) === count, `${name} needs a whole number from ${least}`);
}

export function demandOrder<Limit>(name: string, min: Limit, max: Limit): void {
  demand(min <= max, `${name} needs min to be at most max`);
}

/** Ends a switch that must cover every case: one that is missing does not compile. */
export function unreachable(value: never): never {
  throw new TypeError(`saywhy: unknown kind ${JSON.stringify((value as { kind?: unknown })?.kind ?? value)}`);
}
