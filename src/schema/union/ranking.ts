import type { Issue } from "../../errors/issue";
import { isOriginally } from "../../errors/original-code";
import { isRecord } from "../../errors/own";

// Which of a union's failed options did the person mean? Other libraries' unions are ranked here too.

/** How far the input is from one option. Lower is nearer, and an earlier member outweighs all later ones. */
export interface Remoteness {
  readonly wrongTags: number;
  /** How badly the input's keys suit the option, by one measure or by several in order. */
  readonly keyMisfit: readonly number[];
  readonly isUnusable: boolean;
  readonly errorCount: number;
  /** From `gapToLimits`. */
  readonly gap: number;
}

/** The nearest option, the earlier on a tie. */
export function nearestBy<Option>(
  options: readonly Option[],
  measure: (option: Option) => Remoteness,
): Option | undefined {
  let best: Option | undefined;
  let bestScore: number[] | undefined;
  for (const option of options) {
    const { wrongTags, keyMisfit, isUnusable, errorCount, gap } = measure(option);
    const score = [wrongTags, ...keyMisfit, +isUnusable, errorCount, gap];
    const deciding = score.findIndex((part, rank) => part !== bestScore?.[rank]);
    if (!bestScore || score[deciding]! < bestScore[deciding]!) [best, bestScore] = [option, score];
  }
  return best;
}

/** How far a number is from the nearest limit in these issues; 0 if that cannot be known. */
export function gapToLimits(value: unknown, issues: readonly Issue[]): number {
  if (typeof value !== "number" && typeof value !== "bigint") return 0;
  let least: number | undefined;
  for (const issue of issues) {
    for (const limit of isOriginally(issue, "positive", "negative") ? [0] : [issue.params.min, issue.params.max]) {
      const gap = Math.abs(Number(value) - Number(isRecord(limit) ? limit.value : limit));
      if (!Number.isNaN(gap)) least = Math.min(least ?? gap, gap);
    }
  }
  return least ?? 0;
}
