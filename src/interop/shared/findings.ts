import { type Issue, issue, reword } from "../../errors/issue";
import { demand } from "../../errors/mistake";
import { isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import { addAt, type Draft, type ErrorTree } from "../../errors/tree";

// What the importers of other validators' errors share.

/** The options of every importer, and of `adopt`. */
export interface InteropOptions<Foreign> {
  /** A message that the schema's author wrote wins over the translation. The library's defaults never do. */
  readonly keepMessages?: boolean | undefined;
  /** Gives your own issue for one of the library's, or undefined to have the usual one. */
  readonly map?: ((foreign: Foreign) => Issue | undefined) | undefined;
}

/** A code whose sentence is true of any format, or of any fault. */
export type GeneralCode = "pattern" | "invalid";

/** One of our issues, and where it belongs. */
export interface Finding {
  readonly path: Path;
  readonly issue: Issue;
  /** It is saywhy's or the caller's own, so it goes into the tree as it is. */
  readonly isFinal?: boolean;
  /** The issue shows the library's default message, which `adopt` replaces by this code's. */
  readonly general?: GeneralCode | undefined;
}

export function listOf<Item>(given: readonly Item[] | null | undefined, problem: string): readonly Item[] {
  demand(given == null || Array.isArray(given), problem);
  return given ?? [];
}

/** An issue under a code that is not ours. Until that has a message, it shows `message`, or else `standIn`'s. */
export function foreignIssue(code: string, message: string | undefined, standIn?: Issue, params?: object): Issue {
  if (message) return { ...issue(code, params), fallbackMessage: message };
  return reword(standIn ?? issue("invalid"), { code, params });
}

/** The issue of an author's own check. `details.code` can name its code, and the rest of `details` are its params. */
export function customIssue(message: string | undefined, details?: unknown, code = "custom"): Issue {
  const { code: named, ...params } = isRecord(details) ? details : { code };
  return foreignIssue(typeof named === "string" ? named : code, message, undefined, params);
}

/** `json_pointer` and `jsonPointer` become `json-pointer`, which can be a Fluent id. */
export const kebab = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replace(/[^a-zA-Z\d]+/g, "-")
    .toLowerCase();

/** The findings for one foreign issue, after the caller's options. `ownMessageOf` gives nothing for a default one. */
export function applyOptions<Foreign>(
  findings: Finding[],
  foreign: Foreign,
  ownMessageOf: (foreign: Foreign) => string | undefined,
  { map, keepMessages }: InteropOptions<Foreign>,
): Finding[] {
  const mapped = map?.(foreign);
  if (mapped) return findings.map(({ path }) => ({ path, issue: mapped, isFinal: true }));
  const message = keepMessages && ownMessageOf(foreign);
  return message ? findings.map((found) => ({ ...found, issue: { ...found.issue, message } })) : findings;
}

export const asKey = (found: Finding): Finding => ({
  ...found,
  issue: reword(found.issue, { params: { isKey: true } }),
});

/** Other libraries write a box that must be ticked as the literal `true`. It may be a union's tag until the end. */
export function settled({ issue: found, isFinal }: Finding): Issue {
  if (isFinal || found.code !== "one-of") return found;
  const { options } = found.params;
  const isBox = Array.isArray(options) && options.length === 1 && options[0] === true;
  return isBox ? { ...found, code: "accepted", params: {} } : found;
}

export function toTree(findings: readonly Finding[]): ErrorTree {
  const root: Draft = { errors: [] };
  for (const found of findings) addAt(root, found.path, settled(found));
  return root;
}
