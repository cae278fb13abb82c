import { distinct } from "../../errors/param";
import type { Finding } from "./findings";
import { missingIssue } from "./missing";

// Some libraries report one fault several times over.

function byPlace(findings: readonly Finding[], keep: (here: Finding[]) => Finding[]): Finding[] {
  const places = new Map<string, Finding[]>();
  for (const found of findings) {
    const place = JSON.stringify([found.path, found.issue.params.isKey]);
    if (!places.get(place)?.push(found)) places.set(place, [found]);
  }
  return [...places.values()].flatMap((here) => (here.length > 1 ? keep(here) : here));
}

/** Leaves out repeats, the type of a choice, and an issue that a later one says with better hints. */
export const withoutRepeats = (findings: readonly Finding[]): Finding[] =>
  byPlace(findings, (here) => {
    const isChoice = here.some(({ issue }) => issue.code === "one-of");
    const hinted = new Map(here.filter(({ issue }) => issue.hints).map((found) => [found.issue.code, found]));
    const best = (found: Finding) =>
      (found.isFinal || found.issue.message ? found : hinted.get(found.issue.code)) ?? found;
    return distinct(here.filter(({ issue }) => !isChoice || issue.code !== "type").map(best));
  });

/** The same, for a library that goes on checking a value that is missing. */
export const essentials = (findings: readonly Finding[]): Finding[] =>
  byPlace(withoutRepeats(findings), (here) => {
    const missing = here.find(({ issue }) => issue.code === "required");
    if (!missing) return here;
    const hints = missing.issue.hints ?? here.map(({ issue }) => missingIssue(issue).hints).find(Boolean);
    return [hints ? { ...missing, issue: { ...missing.issue, hints } } : missing];
  });
