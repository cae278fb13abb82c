import { issuesOf, rulesIn } from "../../../build/catalog/demands";
import type { Report } from "../../../build/catalog/finding";
import type { AnySchema } from "../../../engine/types";
import { formatProblem } from "../formats";

/** Checks the `currency` and `unit` that number rules are given. */
export function checkRuleFormats(roots: readonly AnySchema[], report: Report): void {
  const problems = rulesIn(roots)
    .flatMap(issuesOf)
    .flatMap(({ code, hints }) =>
      (["currency", "unit"] as const).flatMap((kind) => {
        const problem = typeof hints?.[kind] === "string" && formatProblem(kind, hints[kind]);
        return problem ? `the schema's rule ${code}: ${problem}` : [];
      }),
    );
  for (const problem of new Set(problems)) report(undefined, "unknown-format", problem);
}
