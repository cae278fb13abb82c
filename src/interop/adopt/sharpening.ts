import type { AnySchema } from "../../engine/types";
import { type Issue, reword } from "../../errors/issue";
import { isOriginally, originalCode } from "../../errors/original-code";
import { distinct } from "../../errors/param";
import type { Path } from "../../errors/path";
import { unionControl } from "../../schema/control";
import { alternativesOf } from "../../schema/inspect";
import { layersOf, schemasBelow } from "../../schema/places";
import { builtIn } from "../shared/built-in";
import { choiceIssue, patternIssue } from "../shared/counterparts";
import type { Finding } from "../shared/findings";
import { onceIfEmpty, patternMeaning } from "../shared/idioms";
import { ANY_KEY, type Note } from "../shared/outlines";
import { valueAt } from "../shared/places";

// A schema knows more than its errors say: what a missing field is, which tags there are, what example would pass.

function asMissing(found: Issue, fields: readonly AnySchema[], isNull: boolean): Issue {
  const kinds = layersOf(fields).map(({ kind }) => kind);
  const isOptional = isNull && found.code === "required" && kinds.includes("optional");
  const hints = { control: unionControl(fields) ?? found.hints?.control, optional: isOptional || undefined };
  return hints.control || hints.optional ? reword(found, { hints }) : found;
}

/** `better`, under the code and the author's message of `found`. */
const inPlaceOf = (found: Issue, better: Issue): Issue =>
  reword(better, { message: found.message, code: found.baseCode && found.code });

function notesOf(fields: readonly AnySchema[]): readonly Note[] {
  const [only, another] = alternativesOf(fields);
  return only && !another ? (only.rules as Note[]) : [];
}

/** An author's own check that has no words of its own. */
const isWordless = (found: Issue) => found.code === "custom" && found.baseCode === "invalid";

function sharper(found: Issue, fields: readonly AnySchema[], value: unknown): Issue {
  if (isOriginally(found, "required", "required-with", "required-without-all"))
    return asMissing(found, fields, value === null);
  const targets = alternativesOf(fields);
  if (found.code === "type" || (found.code === "one-of" && `${found.params.options}` === "")) {
    const options = targets.flatMap((target) => (target.kind === "one-of" ? [target.options] : []));
    const isChoice = options.length === targets.length && options.flat().some((option) => typeof option !== "boolean");
    return isChoice ? inPlaceOf(found, choiceIssue([...new Set(options.flat())])) : found;
  }
  if (isWordless(found)) {
    const isUnticked = value === false && targets.every(({ kind }) => kind === "boolean");
    return isUnticked ? inPlaceOf(found, builtIn("accepted")) : found;
  }
  const better = notesOf(fields).find(({ sharpens }) => sharpens?.[0] === originalCode(found))?.sharpens?.[1];
  return better && !found.fallbackMessage ? inPlaceOf(found, better) : found;
}

/** In place of the library's English, a sentence that says less but is in the reader's language. */
function translatable({ issue: found, general }: Finding): Issue {
  if (!general) return found;
  const { fallbackMessage: _english, ...rest } = found;
  return { ...rest, baseCode: general };
}

/** The codes on which an outline can shed light. */
const isOpen = (found: Issue) =>
  found.code === "pattern" ||
  isWordless(found) ||
  isOriginally(
    found,
    "required",
    "required-with",
    "required-without-all",
    "type",
    "one-of",
    "url",
    "iso-date-time",
    "time-of-day",
  );

export function sharpened(findings: readonly Finding[], outline: AnySchema, input: unknown): Finding[] {
  const unnamed = new Map<string, RegExp[]>();

  /** Zod 3 reports the patterns that a text fails in their order, without saying which they are. */
  function nextFailed(path: Path, fields: readonly AnySchema[], value: unknown): Issue["params"] {
    const place = JSON.stringify(path);
    const failed =
      unnamed.get(place) ??
      notesOf(fields).flatMap(({ regex }) =>
        regex && typeof value === "string" && value.search(regex) < 0 ? regex : [],
      );
    unnamed.set(place, failed);
    return patternIssue(`${failed.shift() ?? ""}`).params;
  }

  const all = onceIfEmpty(findings).map((found) => {
    const { path, issue: given } = found;
    if (found.isFinal || given.params.isKey || !isOpen(given)) return { ...found, issue: translatable(found) };
    const fields = path.reduce(
      (parents, step) => schemasBelow(parents, step).filter((one) => one !== ANY_KEY),
      [outline],
    );
    const value = path.length ? valueAt(input, path) : input;
    if (given.code !== "pattern") return fields.length ? { ...found, issue: sharper(given, fields, value) } : found;
    const meant = patternMeaning(given.params.regex ? given.params : nextFailed(path, fields, value));
    return meant ? { ...found, issue: inPlaceOf(given, meant) } : found;
  });
  // A URL's scheme and its host can come to the same issue.
  return all.some(({ issue }) => issue.code === "url") ? distinct(all) : all;
}
