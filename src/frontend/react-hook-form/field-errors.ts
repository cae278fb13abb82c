import type { Issue } from "../../errors/issue";
import { getOwn, isRecord } from "../../errors/own";
import type { Path } from "../../errors/path";
import type { ErrorTree } from "../../errors/tree";
import { entries } from "../../errors/walk";
import { say, type Translator } from "../../report/translator";
import { fitted } from "../fitted";

/** An error as react-hook-form holds it. It keeps its issues, so that it can be worded again. */
export interface FieldError {
  type: string;
  message: string;
  /** Under `criteriaMode: "all"`: every sentence, by its code. */
  types?: Record<string, string | string[]>;
  issues: [Path, Issue][];
}

/** What react-hook-form knows of a field: `refs` for boxes and radio buttons, else `ref`. */
export type Registered = { ref?: Partial<HTMLInputElement>; refs?: HTMLInputElement[]; name?: unknown } | undefined;

export function fieldError(
  issues: [Path, Issue][],
  translator: Translator,
  wantsAll: boolean,
  field: Registered,
): FieldError {
  const inputs = field?.refs ?? [field?.ref ?? {}];
  const worded = issues.map(([path, issue]) => [issue.code, say(fitted(issue, inputs), path, translator)] as const);
  const [type, message] = worded[0]!;
  if (!wantsAll) return { type, message, issues };
  const types = worded.map(([code]) => {
    const sentences = [...new Set(worded.filter(([other]) => other === code).map(([, sentence]) => sentence))];
    return [code, sentences.length > 1 ? sentences : sentences[0]];
  });
  return { type, message, issues, types: Object.fromEntries(types) };
}

export const memberAt = (root: unknown, path: Path): unknown =>
  path.reduce((parent, step) => getOwn(Object(parent) as Record<string, unknown>, step), root);

/**
 * Where react-hook-form looks for an error. One within a registered value, such as a choice of several, is at that
 * value. A list's or a group's own is at its `root`, so that it stands beside its members' errors.
 */
function placeOf(path: Path, values: unknown, isRegistered: (path: Path) => boolean): Path {
  const length = path.findIndex((_, depth) => isRegistered(path.slice(0, depth + 1))) + 1;
  if (length) return path.slice(0, length);
  const value = memberAt(values, path);
  return !path.length || Array.isArray(value) || isRecord(value) ? [...path, "root"] : path;
}

/** A tree's issues by their place among a form's errors, parents first. */
export function byPlace(errors: ErrorTree, values: unknown, isRegistered: (path: Path) => boolean) {
  const places = new Map<string, { place: Path; issues: [Path, Issue][] }>();
  for (const [path, issue] of entries(errors)) {
    const place = placeOf(path, values, isRegistered);
    const name = place.join(".");
    if (!places.has(name)) places.set(name, { place, issues: [] });
    places.get(name)!.issues.push([path, issue]);
  }
  return [...places.values()];
}
